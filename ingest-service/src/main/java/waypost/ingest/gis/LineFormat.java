package waypost.ingest.gis;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import waypost.ingest.table.Upload;

/** A reader of one format in which lines are drawn. */
interface LineFormat {
    /** Judges by the file's first bytes, not by its name. */
    boolean recognises(Upload file);

    /** Adds the file's lines to the drawing. {@code companions} are all the files that came with it. */
    void read(Upload file, List<Upload> companions, Drawing drawing);

    static boolean startsWith(Upload file, byte[] signature) {
        try (InputStream in = file.open()) {
            return Arrays.equals(in.readNBytes(signature.length), signature);
        } catch (IOException e) {
            throw file.unreadable();
        }
    }
}
