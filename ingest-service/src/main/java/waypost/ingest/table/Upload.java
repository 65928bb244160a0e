package waypost.ingest.table;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import waypost.ingest.refusal.Refusal;

/** A file that a planner sent, and the form field that it came in. */
public record Upload(String field, String fileName, Source source) {
    private static final long MOST_UNPACKED_BYTES = 1L << 30;

    /** The file's bytes, which can be read more than once. */
    public interface Source {
        InputStream open() throws IOException;
    }

    /** Opens the file, unpacking it if it is gzipped. */
    InputStream open() throws IOException {
        var in = new BufferedInputStream(source.open());
        in.mark(2);
        boolean gzipped = in.read() == 0x1f && in.read() == 0x8b;
        in.reset();
        return gzipped ? new Capped(new GZIPInputStream(in, 1 << 16)) : in;
    }

    public Refusal refuse(String complaint) {
        return Refusal.invalid(field, fileName + ": " + complaint);
    }

    public Refusal refuse(long row, String complaint) {
        return Refusal.invalid(field, place(row) + ": " + complaint);
    }

    public String place(long row) {
        return fileName + ", row " + row;
    }

    private final class Capped extends FilterInputStream {
        private long bytesRead;

        Capped(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            bytesRead += count;
            if (bytesRead > MOST_UNPACKED_BYTES) {
                throw Refusal.tooLarge(
                        field, fileName + ": it unpacks to more than the limit of 1 GB. Send fewer days.");
            }
            return count;
        }
    }
}
