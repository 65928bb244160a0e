package waypost.optimizer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import waypost.core.file.ProblemFile;
import waypost.core.problem.Problem;
import waypost.core.problem.Sample;

/** Problems for the tests of the command and the worker. */
public final class Problems {
    public static final String RAGGED = """
            {"format": "waypost-problem/1", "mobileSensors": 1, "cellLengthsM": [100, 100],
             "samples": [{"trueTimeS": [[4, 5], [4]], "flow": [[1, 1], [1, 1]], "mobileSpeedKmh": [[9, 9], [9, 9]]}]}
            """;

    private Problems() {}

    /** A random road, too large for a search to prove its plan best and end early. */
    public static Problem road() {
        return road(false);
    }

    /** The same road in model M2, with three fixed sensors. */
    public static Problem roadWithFixedSensors() {
        return road(true);
    }

    private static Problem road(boolean fixedSensors) {
        int periods = 40;
        int cells = 160;
        var random = new Random(1);
        double[] lengthsM = new double[cells];
        Arrays.fill(lengthsM, 100);
        double[][] timeS = new double[periods][];
        double[][] flow = new double[periods][];
        double[][] speedKmh = new double[periods][];
        for (int period = 0; period < periods; period++) {
            speedKmh[period] = random.doubles(cells, 20, 110).toArray();
            timeS[period] =
                    Arrays.stream(speedKmh[period]).map(kmh -> 360 / kmh).toArray();
            flow[period] = random.doubles(cells, 100, 500).toArray();
        }
        return Problem.builder()
                .mobileSensors(20)
                .cellLengthsM(lengthsM)
                .fixedCells(fixedSensors ? new int[] {5, 40, 70} : new int[0])
                .samples(List.of(new Sample(timeS, flow, speedKmh, fixedSensors ? speedKmh : null)))
                .build();
    }

    public static byte[] gzip(Problem problem) {
        var json = new ByteArrayOutputStream();
        try {
            ProblemFile.write(problem, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return gzip(json.toString(UTF_8));
    }

    public static byte[] gzip(String json) {
        var file = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(file)) {
            out.write(json.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    /** A small file whose one row of numbers needs 160 MB. */
    public static byte[] tooLargeForASmallHeap() {
        return gzip("{\"format\": \"waypost-problem/1\", \"cellLengthsM\": [" + "1,".repeat(20_000_000) + "1]}");
    }
}
