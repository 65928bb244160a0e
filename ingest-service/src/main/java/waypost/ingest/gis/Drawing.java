package waypost.ingest.gis;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateXY;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Upload;

/** The lines found in a planner's files, in the files' own coordinates. */
final class Drawing {
    static final int MOST_VERTICES = 300_000;
    private static final int MOST_PARTS = 50_000;
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,3})?");

    /** One unbroken line. {@code name} is its feature's or layer's, and {@code declared} the system that its file states. */
    final class Part {
        final Upload file;
        final String name;
        final @Nullable Crs declared;
        final List<CoordinateXY> points = new ArrayList<>();

        private Part(Upload file, String name, @Nullable Crs declared) {
            this.file = file;
            this.name = name;
            this.declared = declared;
        }

        void add(double x, double y) {
            if (!Double.isFinite(x + y)) {
                throw file.refuse("point " + (points.size() + 1) + " of line " + parts.size()
                        + " has a coordinate that is not a number. Export the line again.");
            }
            if (++vertexCount > MOST_VERTICES) {
                throw file.tooLarge(Words.count(MOST_VERTICES, "point"), "Cut it to the corridor.");
            }
            points.add(new CoordinateXY(x, y));
        }
    }

    private final List<Part> parts = new ArrayList<>();
    private int vertexCount;

    Part begin(Upload file, String name, @Nullable Crs declared) {
        if (parts.size() == MOST_PARTS) {
            throw file.tooLarge(Words.count(MOST_PARTS, "line"), "Cut it to the corridor.");
        }
        String shown = Words.cut(Words.oneLine(name).strip(), Fields.LONGEST_NAME);
        var part = new Part(file, shown.isEmpty() ? "unnamed" : shown, declared);
        parts.add(part);
        return part;
    }

    List<Part> parts() {
        return parts;
    }

    /** NaN for a text that is no number. */
    static double number(@Nullable String text) {
        return text != null && NUMBER.matcher(text.strip()).matches() ? Double.parseDouble(text.strip()) : Double.NaN;
    }
}
