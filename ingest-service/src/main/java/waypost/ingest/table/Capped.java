package waypost.ingest.table;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;
import waypost.ingest.refusal.Refusal;

/** A stream that refuses to give more than so many bytes. */
final class Capped extends FilterInputStream {
    private final Supplier<Refusal> refusal;
    private long bytesLeft;

    Capped(InputStream in, long mostBytes, Supplier<Refusal> refusal) {
        super(in);
        this.bytesLeft = mostBytes;
        this.refusal = refusal;
    }

    @Override
    public int read() throws IOException {
        int value = in.read();
        spend(value < 0 ? 0 : 1);
        return value;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        spend(Math.max(0, count));
        return count;
    }

    private void spend(int bytes) {
        bytesLeft -= bytes;
        if (bytesLeft < 0) {
            throw refusal.get();
        }
    }
}
