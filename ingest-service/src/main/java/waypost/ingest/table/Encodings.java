package waypost.ingest.table;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;

/** Tells a file's encoding from its first bytes. */
final class Encodings {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Set<String> TRUSTED_GUESSES = Set.of("GB18030", "BIG5", "SHIFT_JIS", "EUC-KR", "WINDOWS-1251");
    private static final Charset GB18030 = Charset.forName("GB18030");
    private static final Charset BIG5 = Charset.forName("x-windows-950");

    /** With fewer bytes beyond ASCII, the detector takes Chinese for Korean or Russian. */
    private static final int TELLING_BYTES = 100;

    private Encodings() {}

    static Charset detect(Upload upload, byte[] sample) {
        if (startsWith(sample, 'P', 'K', 3, 4)) {
            throw upload.refuse("it is a workbook or a zip archive, where text belongs. Send the file itself.");
        }
        if (startsWith(sample, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw upload.refuse(
                    "it is an old .xls workbook, or has a password. Save it as .xlsx or CSV, with no password.");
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
        long inGb = Headings.countChinese(new String(sample, GB18030));
        long inBig5 = Headings.countChinese(new String(sample, BIG5));
        if (inGb != inBig5) {
            return inGb > inBig5 ? GB18030 : BIG5;
        }
        long high = IntStream.range(0, sample.length).filter(i -> sample[i] < 0).count();
        var detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        String detected = detector.getDetectedCharset();
        if (high >= TELLING_BYTES && detected != null && TRUSTED_GUESSES.contains(detected)) {
            return Charset.forName(detected);
        }
        // A few short names are too little for the detector, but Western text seldom has two high bytes in a row, or
        // many odd signs.
        long pairs = IntStream.range(1, sample.length)
                .filter(i -> sample[i] < 0 && sample[i - 1] < 0)
                .count();
        long oddSigns = new String(sample, WINDOWS_1252)
                .chars()
                .filter(c -> "¤¥¦¨ª¬¯±¶¸¹¼¾".indexOf(c) >= 0)
                .count();
        if (3 * pairs <= high && 3 * oddSigns <= high) {
            return WINDOWS_1252;
        }
        return commonShare(sample, BIG5, 0xA4, 0xC6, 0x40) > commonShare(sample, GB18030, 0xB0, 0xD7, 0xA1)
                ? BIG5
                : GB18030;
    }

    /** Each encoding keeps its everyday characters in one block, which text in the other seldom stays within. */
    private static double commonShare(byte[] sample, Charset charset, int firstLead, int lastLead, int firstTrail) {
        return new String(sample, charset)
                .chars()
                .filter(c -> c > 127)
                .mapToObj(c -> Character.toString(c).getBytes(charset))
                .mapToInt(code -> code.length == 2
                                && (code[0] & 0xFF) >= firstLead
                                && (code[0] & 0xFF) <= lastLead
                                && (code[1] & 0xFF) >= firstTrail
                        ? 1
                        : 0)
                .average()
                .orElse(0);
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
