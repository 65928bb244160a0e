package waypost.system.load;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Packed files, some far too large to hold unpacked. */
final class Gzip {
    private static final int MEMBER_BYTES = 8 << 20;

    private Gzip() {}

    static byte[] of(String text) {
        return of(text, Deflater.BEST_SPEED);
    }

    /** {@code start}, and then {@code unit} over and over for 8 GB. A gzip file may hold many members. */
    static byte[] endless(String start, String unit) {
        byte[] member = of(unit.repeat(MEMBER_BYTES / unit.length()), Deflater.DEFAULT_COMPRESSION);
        var file = new ByteArrayOutputStream();
        file.writeBytes(of(start));
        for (int i = 0; i < 1024; i++) {
            file.writeBytes(member);
        }
        return file.toByteArray();
    }

    private static byte[] of(String text, int level) {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed) {
            {
                def.setLevel(level);
            }
        }) {
            out.write(text.getBytes(US_ASCII));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
