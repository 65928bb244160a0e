package waypost.ingest.gis;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import waypost.ingest.table.TextFile;
import waypost.ingest.table.Upload;

/** The polylines of an Esri .shp file, in the system of the .prj beside it. Heights, measures and attributes are not read. */
final class ShapefileLines implements LineFormat {
    private static final byte[] SIGNATURE = {0, 0, 0x27, 0x0A};
    private static final int HEADER_BYTES = 100;
    private static final int LENGTH_AT = 24;
    private static final int BOX_BYTES = 32;
    private static final int MOST_BYTES = 50 << 20;
    private static final int MOST_PRJ_CHARS = 10_000;
    /** Plain, with heights, and with measures. */
    private static final Set<Integer> POLYLINES = Set.of(3, 13, 23);

    @Override
    public boolean recognises(Upload file) {
        // The index file starts with the same bytes.
        return !file.hasExtension("shx") && LineFormat.startsWith(file, SIGNATURE);
    }

    @Override
    public void read(Upload file, List<Upload> companions, Drawing drawing) {
        String stem = file.fileName().replaceFirst("(?i)\\.shp$", "");
        Crs declared = companions.stream()
                .filter(other -> other.fileName().equalsIgnoreCase(stem + ".prj"))
                .findFirst()
                .flatMap(prj -> Prj.parse(TextFile.read(prj, MOST_PRJ_CHARS)))
                .orElse(null);
        String layer = stem.substring(stem.lastIndexOf('/') + 1);
        try (InputStream in = file.open()) {
            ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(MOST_BYTES + 1));
            if (bytes.limit() > MOST_BYTES) {
                throw file.tooLarge("50 MB for a shapefile", "Cut it to the corridor.");
            }
            // Lengths count 16-bit words.
            bytes.limit(2 * bytes.getInt(LENGTH_AT)).position(HEADER_BYTES);
            while (bytes.hasRemaining()) {
                int length = 2 * bytes.getInt(bytes.position() + Integer.BYTES);
                int from = bytes.position() + 2 * Integer.BYTES;
                ByteBuffer shape = bytes.slice(from, length).order(ByteOrder.LITTLE_ENDIAN);
                if (POLYLINES.contains(shape.getInt())) {
                    readPolyline(shape, () -> drawing.begin(file, layer, declared));
                }
                bytes.position(from + length);
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException | BufferUnderflowException e) {
            throw file.unreadable();
        }
    }

    private static void readPolyline(ByteBuffer shape, Supplier<Drawing.Part> begin) {
        shape.position(shape.position() + BOX_BYTES);
        int partCount = shape.getInt();
        int pointCount = shape.getInt();
        int startsAt = shape.position();
        shape.position(startsAt + Integer.BYTES * partCount);
        int point = 0;
        for (int i = 1; i <= partCount; i++) {
            int end = i < partCount ? shape.getInt(startsAt + Integer.BYTES * i) : pointCount;
            Drawing.Part part = begin.get();
            for (; point < end; point++) {
                part.add(shape.getDouble(), shape.getDouble());
            }
        }
    }
}
