package waypost.ingest.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import waypost.ingest.refusal.Refusal;

/** A file that a planner sent, and the form field that it came in. */
public record Upload(String field, String fileName, Source source) {
    static final long MOST_UNPACKED_BYTES = 1L << 30;

    /** The file's bytes, which can be read more than once. */
    public interface Source {
        InputStream open() throws IOException;

        /** The same bytes for a reader that jumps about, as that of a zip archive does. */
        default SeekableByteChannel channel() throws IOException {
            try (InputStream in = open()) {
                return new SeekableInMemoryByteChannel(in.readAllBytes());
            }
        }
    }

    /** Opens the file, unpacking it if it is gzipped. */
    public InputStream open() throws IOException {
        var in = new BufferedInputStream(source.open());
        in.mark(2);
        boolean gzipped = in.read() == 0x1f && in.read() == 0x8b;
        in.reset();
        return gzipped ? new Capped(new GZIPInputStream(in, 1 << 16), MOST_UNPACKED_BYTES, this::tooLargeUnpacked) : in;
    }

    /** The files in a zip archive; any other file, a workbook included, stands for itself. */
    public List<Upload> unpack() {
        return Archive.list(this);
    }

    /** Whether the name ends so, in any letter case, before any ".gz". */
    public boolean hasExtension(String extension) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return name.endsWith("." + extension) || name.endsWith("." + extension + ".gz");
    }

    public Refusal refuse(String complaint) {
        return Refusal.invalid(field, fileName + ": " + complaint);
    }

    public Refusal refuse(long row, String complaint) {
        return Refusal.invalid(field, place(row) + ": " + complaint);
    }

    /** {@code limit} names it, as in "10 million lines". */
    public Refusal tooLarge(String limit, String remedy) {
        return Refusal.tooLarge(field, fileName + ": it is over the limit of " + limit + ". " + remedy);
    }

    public Refusal unreadable() {
        return refuse("it is damaged or cut short, and cannot be read to its end. Save it again.");
    }

    public String place(long row) {
        return fileName + ", row " + row;
    }

    Refusal tooLargeUnpacked() {
        return Refusal.tooLarge(field, fileName + ": it unpacks to more than the limit of 1 GB. Send fewer days.");
    }
}
