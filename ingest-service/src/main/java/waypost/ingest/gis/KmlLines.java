package waypost.ingest.gis;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import waypost.ingest.table.TextFile;
import waypost.ingest.table.Upload;
import waypost.ingest.table.Xml;

/** KML's LineString and Google Earth's Track. A KMZ file is a zip of this. */
final class KmlLines implements LineFormat {
    private static final Pattern TUPLE =
            Pattern.compile("([^\\s,]++)(?:\\s*+,\\s*+([^\\s,]*+)(?:\\s*+,\\s*+[^\\s,]*+)?)?");

    @Override
    public boolean recognises(Upload file) {
        return Xml.root(TextFile.head(file)).equals("kml");
    }

    @Override
    public void read(Upload file, List<Upload> companions, Drawing drawing) {
        Xml.read(file, xml -> {
            String name = "";
            Drawing.Part part = null;
            while (xml.hasNext()) {
                int event = xml.next();
                String tag = xml.isStartElement() || xml.isEndElement() ? xml.getLocalName() : "";
                if (tag.equals("LineString") || tag.equals("Track")) {
                    part = event == XMLStreamConstants.START_ELEMENT ? drawing.begin(file, name, Crs.WGS84) : null;
                } else if (tag.equals("Placemark")) {
                    name = "";
                } else if (tag.equals("name")) {
                    name = xml.getElementText();
                } else if (part != null && tag.equals("coordinates")) {
                    add(xml.getElementText(), part);
                } else if (part != null && tag.equals("coord")) {
                    add(xml.getElementText().strip().replaceAll("\\s+", ","), part);
                }
            }
        });
    }

    private static void add(String tuples, Drawing.Part part) {
        Matcher tuple = TUPLE.matcher(tuples);
        while (tuple.find()) {
            part.add(Drawing.number(tuple.group(1)), Drawing.number(tuple.group(2)));
        }
    }
}
