package waypost.ingest.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.function.ObjLongConsumer;
import waypost.ingest.refusal.Words;

/** Reads an upload as text. */
public final class TextFile {
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int HEAD_CHARS = 1 << 15;
    private static final int MOST_LINES = 10_000_000;

    private TextFile() {}

    /** The whole text of a file that holds at most {@code mostChars}. */
    public static String read(Upload upload, int mostChars) {
        try (Reader reader = open(upload)) {
            var text = new StringBuilder();
            char[] buffer = new char[SAMPLE_BYTES];
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                if (text.append(buffer, 0, count).length() > mostChars) {
                    throw upload.tooLarge(Words.count(mostChars, "character"), "Cut it to the corridor.");
                }
            }
            return text.toString();
        } catch (IOException e) {
            throw upload.unreadable();
        }
    }

    static BufferedReader open(Upload upload) throws IOException {
        byte[] sample;
        try (InputStream in = upload.open()) {
            sample = in.readNBytes(SAMPLE_BYTES);
        }
        Charset charset = Encodings.detect(upload, sample);
        var reader = new BufferedReader(new InputStreamReader(upload.open(), charset), SAMPLE_BYTES);
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    /** The file's first characters, to recognise it by; none for a workbook or an archive. */
    public static String head(Upload upload) {
        if (Archive.isZip(upload)) {
            return "";
        }
        try (Reader reader = open(upload)) {
            CharBuffer head = CharBuffer.allocate(HEAD_CHARS);
            int count = 0;
            while (count >= 0 && head.hasRemaining()) {
                count = reader.read(head);
            }
            return head.flip().toString();
        } catch (IOException e) {
            throw upload.unreadable();
        }
    }

    /** Hands over each line with its number, for a format that is no table. */
    public static void forEachLine(Upload upload, ObjLongConsumer<String> action) {
        try (Reader reader = open(upload)) {
            var line = new StringBuilder();
            long number = 0;
            char[] buffer = new char[SAMPLE_BYTES];
            char before = 0;
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                for (int i = 0; i < count; before = buffer[i++]) {
                    if (buffer[i] == '\r' || (buffer[i] == '\n' && before != '\r')) {
                        checkLineCount(upload, ++number);
                        action.accept(line.toString(), number);
                        line.setLength(0);
                    } else if (buffer[i] != '\n' && line.append(buffer[i]).length() > Grid.LONGEST_VALUE) {
                        throw upload.refuse(
                                number + 1,
                                "the line is over the limit of " + Words.count(Grid.LONGEST_VALUE, "character")
                                        + ". Save the file again.");
                    }
                }
            }
            if (!line.isEmpty()) {
                action.accept(line.toString(), number + 1);
            }
        } catch (IOException e) {
            throw upload.unreadable();
        }
    }

    static void checkLineCount(Upload upload, long lines) {
        if (lines > MOST_LINES) {
            throw upload.tooLarge(Words.count(MOST_LINES, "line") + ", empty ones included", "Send fewer days.");
        }
    }
}
