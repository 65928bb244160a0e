package waypost.ingest.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;

/** Decodes an upload: the one place that knows about encodings. */
public final class TextFile {
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Set<String> TRUSTED_GUESSES = Set.of("GB18030", "BIG5", "SHIFT_JIS", "EUC-KR", "WINDOWS-1251");

    private TextFile() {}

    /** The whole text of a file that holds at most {@code mostChars}. */
    public static String read(Upload upload, int mostChars) {
        try (Reader reader = open(upload)) {
            var text = new StringBuilder();
            char[] buffer = new char[SAMPLE_BYTES];
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                if (text.append(buffer, 0, count).length() > mostChars) {
                    throw Refusal.tooLarge(
                            upload.field(),
                            upload.fileName() + ": it is over the limit of " + Words.count(mostChars, "character")
                                    + ". Cut it to the corridor.");
                }
            }
            return text.toString();
        } catch (IOException e) {
            throw unreadable(upload);
        }
    }

    static BufferedReader open(Upload upload) throws IOException {
        byte[] sample;
        try (InputStream in = upload.open()) {
            sample = in.readNBytes(SAMPLE_BYTES);
        }
        Charset charset = detect(upload, sample);
        var reader = new BufferedReader(new InputStreamReader(upload.open(), charset), SAMPLE_BYTES);
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    static Refusal unreadable(Upload upload) {
        return upload.refuse("it is damaged or cut short, and cannot be read to its end. Save it again.");
    }

    private static Charset detect(Upload upload, byte[] sample) {
        if (startsWith(sample, 'P', 'K', 3, 4) || startsWith(sample, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw upload.refuse("it is a workbook or a zip archive. Save the table as CSV, and send that.");
        }
        if (startsWith(sample, 0xFF, 0xFE) || hasZerosAt(sample, 1)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(sample, 0xFE, 0xFF) || hasZerosAt(sample, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return isUtf8(sample) ? StandardCharsets.UTF_8 : legacyEncoding(sample);
    }

    /** A stray byte, or a sample that stops inside a character, does not make it something else. */
    private static boolean isUtf8(byte[] sample) {
        String text = new String(sample, StandardCharsets.UTF_8);
        long broken = text.chars().filter(c -> c == '\uFFFD').count();
        long sound = text.chars().filter(c -> c > 127).count() - broken;
        return broken == 0 || sound > 2 * broken;
    }

    /** Only names depend on this guess: every number reads the same in all of these. */
    private static Charset legacyEncoding(byte[] sample) {
        var detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        String detected = detector.getDetectedCharset();
        if (detected != null && TRUSTED_GUESSES.contains(detected)) {
            return Charset.forName(detected);
        }
        // A few short names are too little for the detector, but Western text seldom has two high bytes in a row.
        long high = IntStream.range(0, sample.length).filter(i -> sample[i] < 0).count();
        long pairs = IntStream.range(1, sample.length)
                .filter(i -> sample[i] < 0 && sample[i - 1] < 0)
                .count();
        return 2 * pairs > high ? Charset.forName("GB18030") : WINDOWS_1252;
    }

    private static boolean startsWith(byte[] sample, int... bytes) {
        return sample.length >= bytes.length
                && IntStream.range(0, bytes.length).allMatch(i -> (sample[i] & 0xFF) == bytes[i]);
    }

    /** UTF-16 with no mark: in a table of numbers, most characters have one zero byte. */
    private static boolean hasZerosAt(byte[] sample, int parity) {
        int characters = sample.length / 2;
        return 2
                        * IntStream.range(0, characters)
                                .filter(i -> sample[2 * i + parity] == 0)
                                .count()
                > characters;
    }
}
