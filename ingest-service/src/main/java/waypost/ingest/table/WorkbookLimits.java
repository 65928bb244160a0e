package waypost.ingest.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Passes once over a workbook's bytes, since the library that reads it holds whole rows and all texts in memory. */
final class WorkbookLimits {
    private static final long MOST_HELD_BYTES = 50 << 20;
    private static final long MOST_ROW_BYTES = 4 << 20;
    /** Excel's last column is XFD. */
    private static final int MOST_COLUMN_LETTERS = 3;

    private static final int ROW_TAG = '<' << 24 | 'r' << 16 | 'o' << 8 | 'w';
    private static final int PREFIXED_ROW_TAG = ':' << 24 | 'r' << 16 | 'o' << 8 | 'w';
    private static final int ADDRESS = ' ' << 24 | 'r' << 16 | '=' << 8 | '"';

    private final Upload upload;
    private long bytes;
    private long heldBytes;

    private WorkbookLimits(Upload upload) {
        this.upload = upload;
    }

    static void check(Upload upload) {
        var limits = new WorkbookLimits(upload);
        try (ZipFile zip = Archive.open(upload)) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (entry.getName().endsWith(".xml") || entry.getName().endsWith(".rels")) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        limits.scan(in, entry);
                    }
                }
            }
        } catch (IOException e) {
            throw upload.unreadable();
        }
    }

    private void scan(InputStream in, ZipArchiveEntry entry) throws IOException {
        boolean sheet = entry.getName().startsWith("xl/worksheets/");
        // A long formula chain or pivot cache is never read.
        boolean held = !sheet && !entry.getName().matches("xl/(calcChain|pivot|charts/|drawings/).*");
        var crc = new CRC32();
        byte[] buffer = new byte[1 << 16];
        long rowBytes = 0;
        int lastFour = 0;
        int letters = -1;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            crc.update(buffer, 0, count);
            for (int i = 0; sheet && i < count; i++) {
                lastFour = lastFour << 8 | (buffer[i] & 0xFF);

                rowBytes = lastFour == ROW_TAG || lastFour == PREFIXED_ROW_TAG ? 0 : rowBytes + 1;
                letters = lastFour == ADDRESS ? 0 : letters >= 0 && buffer[i] >= 'A' ? letters + 1 : -1;
                if (letters > MOST_COLUMN_LETTERS) {
                    throw upload.unreadable();
                }
            }
            bytes += count;
            heldBytes += held ? count : 0;
            if (bytes > Upload.MOST_UNPACKED_BYTES) {
                throw upload.tooLargeUnpacked();
            }
            if (heldBytes > MOST_HELD_BYTES || rowBytes > MOST_ROW_BYTES) {
                throw upload.tooLarge("50 MB of text, or 4 MB in a row", "Send the table as CSV.");
            }
        }
        if (crc.getValue() != entry.getCrc()) {
            throw upload.unreadable();
        }
    }
}
