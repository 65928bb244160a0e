package waypost.simulator.input;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes one of SUMO's input files. Attributes are given as a name and its value in turn. */
final class XmlFile implements AutoCloseable {
    private interface Step {
        void run() throws XMLStreamException;
    }

    private final Writer out;
    private final XMLStreamWriter xml;

    XmlFile(Path file, String root) throws IOException {
        out = Files.newBufferedWriter(file);
        try {
            xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        open(root);
    }

    void add(String element, Object... attributes) throws IOException {
        write(() -> xml.writeEmptyElement(element), attributes);
    }

    void open(String element, Object... attributes) throws IOException {
        write(() -> xml.writeStartElement(element), attributes);
    }

    void end() throws IOException {
        write(xml::writeEndElement);
    }

    @Override
    public void close() throws IOException {
        try (out) {
            write(xml::writeEndDocument);
        }
    }

    private void write(Step step, Object... attributes) throws IOException {
        try {
            step.run();
            for (int i = 0; i < attributes.length; i += 2) {
                xml.writeAttribute(attributes[i].toString(), attributes[i + 1].toString());
            }
            xml.writeCharacters("\n");
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }
}
