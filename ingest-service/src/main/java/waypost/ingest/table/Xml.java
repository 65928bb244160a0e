package waypost.ingest.table;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;

/** Streams an XML file. It reads no DTD, so it expands no entity and opens nothing else. */
public final class Xml {
    private static final int MOST_CHARS_PER_EVENT = 16 << 20;
    private static final int DEEPEST = 100;
    private static final Pattern ROOT = Pattern.compile("<(?:[\\w.-]++:)?+([A-Za-z_][\\w.-]*+)");

    /** Reads as far as it likes. */
    public interface Handler {
        void read(XMLStreamReader xml) throws XMLStreamException;
    }

    private Xml() {}

    /** The local name of the root element, from {@link TextFile#head}; empty if that is not XML. */
    public static String root(String head) {
        String text = head.stripLeading();
        int at = 0;
        while (text.startsWith("<?", at) || text.startsWith("<!", at)) {
            int end = text.indexOf(text.startsWith("<!--", at) ? "-->" : ">", at);
            at = end < 0 ? -1 : text.indexOf('<', end);
        }
        Matcher root = ROOT.matcher(text);
        return at >= 0 && root.region(at, text.length()).lookingAt() ? root.group(1) : "";
    }

    public static void read(Upload upload, Handler handler) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
        try (Metered in = new Metered(TextFile.open(upload), upload)) {
            handler.read(new StreamReaderDelegate(factory.createXMLStreamReader(in)) {
                @Override
                public int next() throws XMLStreamException {
                    in.charsInEvent = 0;
                    int event = super.next();
                    if (event == XMLStreamConstants.DTD) {
                        throw upload.refuse("it declares a DOCTYPE, which is not read. Remove that line.");
                    }
                    return event;
                }
            });
        } catch (XMLStreamException e) {
            long line =
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
            throw upload.refuse(line, "the XML is damaged or cut short here. Save the file again.");
        } catch (IOException e) {
            throw upload.unreadable();
        }
    }

    /** The parser holds an attribute or a comment in memory, however long. */
    private static final class Metered extends Reader {
        private final Reader in;
        private final Upload upload;
        private long charsInEvent;

        Metered(Reader in, Upload upload) {
            this.in = in;
            this.upload = upload;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            charsInEvent += count;
            if (charsInEvent > MOST_CHARS_PER_EVENT) {
                throw upload.tooLarge("16 MB in one XML element", "Cut it to the corridor.");
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
