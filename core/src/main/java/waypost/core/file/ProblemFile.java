package waypost.core.file;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.BufferedInputStream;
import java.io.CharConversionException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import waypost.core.problem.InvalidProblemException;
import waypost.core.problem.Problem;
import waypost.core.problem.Sample;

/** Reads and writes problem files. Neither method closes its stream. */
public final class ProblemFile {
    static final String FORMAT = "waypost-problem/1";

    private ProblemFile() {}

    /**
     * Reads JSON in UTF-8 or UTF-16, plain or gzipped.
     *
     * @throws InvalidProblemException for any fault in the content; the message starts with {@code fileName}
     * @throws IOException when the stream itself fails
     */
    public static Problem read(InputStream in, String fileName) throws IOException {
        try (JsonParser parser = Json.FACTORY.createParser(unzipIfNeeded(in))) {
            return new ProblemReader(parser).read();
        } catch (InvalidProblemException fault) {
            throw new InvalidProblemException(fault.field(), fileName + ": " + fault.getMessage());
        } catch (JsonProcessingException fault) {
            throw new InvalidProblemException("", fileName + ": " + describe(fault));
        } catch (ZipException | EOFException fault) {
            throw new InvalidProblemException(
                    "", fileName + ": the gzip data is cut short or damaged; copy or compress the file again.");
        } catch (CharConversionException fault) {
            throw new InvalidProblemException("", fileName + ": the content is not text; use JSON in UTF-8.");
        }
    }

    /** Writes plain JSON with every field, defaults included. */
    public static void write(Problem problem, OutputStream out) throws IOException {
        try (JsonGenerator json = Json.FACTORY.createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("format", FORMAT);
            json.writeNumberField("mobileSensors", problem.mobileSensors());
            json.writeFieldName("cellLengthsM");
            json.writeArray(problem.cellLengthsM(), 0, problem.cellCount());
            writeCells(json, "fixedCells", problem.fixedCells());
            writeCells(json, "closedCells", problem.closedCells());
            writeCells(json, "pinnedCells", problem.pinnedCells());
            json.writeNumberField("minSpacingCells", problem.minSpacingCells());
            writeStep(json, "minStep", problem.window().minStep());
            writeStep(json, "maxStep", problem.window().maxStep());
            json.writeNumberField("minStayPeriods", problem.moveTerms().minStayPeriods());
            Json.writeNumberOrNull(json, "moveCostS", problem.moveTerms().costS());
            json.writeNumberField("moveLossShare", problem.moveTerms().lossShare());
            json.writeNumberField("failureChance", problem.failureChance());
            json.writeStringField("fusion", problem.fusion().id());
            json.writeNumberField("flowWeight", problem.flowWeight());
            json.writeNumberField("mobileError", problem.mobileError());
            json.writeNumberField("fixedError", problem.fixedError());
            json.writeArrayFieldStart("samples");
            for (Sample sample : problem.samples()) {
                json.writeStartObject();
                writeMatrix(json, "trueTimeS", sample.trueTimeS());
                writeMatrix(json, "flow", sample.flow());
                writeMatrix(json, "mobileSpeedKmh", sample.mobileSpeedKmh());
                writeMatrix(json, "fixedSpeedKmh", sample.fixedSpeedKmh());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private static InputStream unzipIfNeeded(InputStream in) throws IOException {
        BufferedInputStream buffered = new BufferedInputStream(in);
        buffered.mark(2);
        int magic = buffered.read() | (buffered.read() << 8);
        buffered.reset();
        return magic == GZIPInputStream.GZIP_MAGIC ? new GZIPInputStream(buffered, 1 << 16) : buffered;
    }

    private static String describe(JsonProcessingException fault) {
        JsonLocation at = fault.getLocation();
        String place = at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ";
        String message = String.valueOf(fault.getOriginalMessage());
        if (message.startsWith("Unexpected end-of-input")) {
            return place + "the JSON is cut short; copy or export the file again.";
        }
        if (message.startsWith("Duplicate field")) {
            return place + message + "; give each field once.";
        }
        // The rest of the parser's message is advice for programmers.
        return place + message.split(": | \\(for | \\(\\d", 2)[0] + "; correct the JSON there.";
    }

    private static void writeCells(JsonGenerator json, String field, int[] cells) throws IOException {
        json.writeFieldName(field);
        json.writeArray(cells, 0, cells.length);
    }

    private static void writeStep(JsonGenerator json, String field, @Nullable Integer step) throws IOException {
        if (step == null) {
            json.writeNullField(field);
        } else {
            json.writeNumberField(field, step);
        }
    }

    private static void writeMatrix(JsonGenerator json, String field, double @Nullable [][] matrix) throws IOException {
        if (matrix != null) {
            json.writeArrayFieldStart(field);
            for (double[] row : matrix) {
                json.writeArray(row, 0, row.length);
            }
            json.writeEndArray();
        }
    }
}
