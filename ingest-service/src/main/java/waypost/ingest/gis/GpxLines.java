package waypost.ingest.gis;

import java.util.List;
import javax.xml.stream.XMLStreamConstants;
import waypost.ingest.table.TextFile;
import waypost.ingest.table.Upload;
import waypost.ingest.table.Xml;

/** GPX's tracks; failing those its routes, which hold only the turning points. */
final class GpxLines implements LineFormat {
    @Override
    public boolean recognises(Upload file) {
        return Xml.root(TextFile.head(file)).equals("gpx");
    }

    @Override
    public void read(Upload file, List<Upload> companions, Drawing drawing) {
        int before = drawing.parts().size();
        read(file, drawing, "trkseg", "trkpt");
        if (drawing.parts().size() == before) {
            read(file, drawing, "rte", "rtept");
        }
    }

    private static void read(Upload file, Drawing drawing, String lineTag, String pointTag) {
        Xml.read(file, xml -> {
            String name = "";
            String lastTag = "";
            Drawing.Part part = null;
            while (xml.hasNext()) {
                if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                    continue;
                }
                String tag = xml.getLocalName();
                if (tag.equals(pointTag)) {
                    part = part == null ? drawing.begin(file, name, Crs.WGS84) : part;
                    part.add(
                            Drawing.number(xml.getAttributeValue(null, "lon")),
                            Drawing.number(xml.getAttributeValue(null, "lat")));
                } else if (tag.equals(lineTag)) {
                    part = null;
                } else if (tag.equals("name") && (lastTag.equals("trk") || lastTag.equals("rte"))) {
                    name = xml.getElementText();
                }
                name = tag.equals("trk") || tag.equals("rte") ? "" : name;
                lastTag = tag;
            }
        });
    }
}
