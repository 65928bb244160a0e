package waypost.ingest.gps;

import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Upload;
import waypost.ingest.table.Xml;
import waypost.ingest.traffic.TrafficFile;

/** A GPX file's track points. Each segment of a track is one trip. */
final class GpxTraces {
    private static final Pattern NO_OFFSET = Pattern.compile("[-\\d]+T[:.\\d]+");

    private GpxTraces() {}

    static boolean recognises(TrafficFile file) {
        return Xml.root(file.head()).equals("gpx");
    }

    static void read(Upload file, Fixes fixes) {
        Xml.read(file, xml -> {
            int segment = 0;
            double distanceMm = Double.NaN;
            boolean inPoint = false;
            boolean anyTime = false;
            while (xml.hasNext()) {
                int event = xml.next();
                boolean opens = event == XMLStreamConstants.START_ELEMENT;
                String name = opens || event == XMLStreamConstants.END_ELEMENT ? xml.getLocalName() : "";
                long row = xml.getLocation().getLineNumber();
                segment += opens && name.equals("trkseg") ? 1 : 0;
                if (name.equals("trkpt")) {
                    inPoint = opens;
                    distanceMm = opens
                            ? fixes.match(file, row, degrees(file, xml, "lon"), degrees(file, xml, "lat"))
                            : distanceMm;
                } else if (inPoint && opens && name.equals("time")) {
                    anyTime = true;
                    fixes.add(
                            file,
                            row,
                            file.fileName() + "\n" + segment,
                            inUtc(xml.getElementText().strip()),
                            distanceMm);
                }
            }
            if (!anyTime) {
                throw file.refuse("it has no track point with a time, so it gives no speeds. Send a recorded track.");
            }
        });
    }

    /** GPX's times are UTC, whether they say so or not. */
    private static String inUtc(String time) {
        return NO_OFFSET.matcher(time).matches() ? time + "Z" : time;
    }

    private static double degrees(Upload file, XMLStreamReader xml, String name) {
        String text = Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw file.refuse(
                    xml.getLocation().getLineNumber(),
                    name + " " + Words.quote(text) + " is not a number. Give degrees.");
        }
    }
}
