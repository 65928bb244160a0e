package waypost.ingest.sumo;

import java.util.function.Consumer;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.runs.Numbers;
import waypost.ingest.table.Upload;
import waypost.ingest.table.Xml;
import waypost.ingest.traffic.SpeedUnit;

/** The element at which the reading of a SUMO file stands. */
final class Element {
    private final Upload file;
    private final XMLStreamReader xml;

    private Element(Upload file, XMLStreamReader xml) {
        this.file = file;
        this.xml = xml;
    }

    static void forEach(Upload file, Consumer<Element> action) {
        Xml.read(file, xml -> {
            var element = new Element(file, xml);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    action.accept(element);
                }
            }
        });
    }

    /** A lane goes by its edge and its index: E3_0. */
    static String edgeOf(String lane) {
        return lane.lastIndexOf('_') > 0 ? lane.substring(0, lane.lastIndexOf('_')) : lane;
    }

    /** Whether an edge or a lane lies inside a junction. */
    static boolean isInternal(String id) {
        return id.startsWith(":");
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    long row() {
        return xml.getLocation().getLineNumber();
    }

    boolean has(String attribute) {
        return xml.getAttributeValue(null, attribute) != null;
    }

    String text(String attribute) {
        String text = xml.getAttributeValue(null, attribute);
        if (text == null || text.isEmpty()) {
            throw refuse("has no " + attribute + ".");
        }
        return text;
    }

    /** NaN for a value that is absent or no number. */
    double signed(String attribute) {
        String text = xml.getAttributeValue(null, attribute);
        return text == null ? Double.NaN : Numbers.decimal(text);
    }

    /** NaN for a value that is absent, or -1. */
    double decimalOrNaN(String attribute, double highest) {
        double value = signed(attribute);
        return !has(attribute) || value == -1
                ? Double.NaN
                : Numbers.check(file, row(), attribute, text(attribute), value, highest);
    }

    double speedKmh() {
        return SpeedUnit.MS.toKmh(decimalOrNaN("speed", SpeedUnit.MS.highest()));
    }

    double timeS(String attribute) {
        return Numbers.check(
                file, row(), attribute, text(attribute), Numbers.seconds(text(attribute)), Numbers.LONGEST_RUN_S);
    }

    /** An interval's end. */
    double endS() {
        if (timeS("end") < timeS("begin")) {
            throw refuse("ends before it begins.");
        }
        return timeS("end");
    }

    Refusal refuse(String complaint) {
        return file.refuse(
                row(), "the " + Words.quote(xml.getLocalName()) + " " + complaint + " Send the file as SUMO wrote it.");
    }
}
