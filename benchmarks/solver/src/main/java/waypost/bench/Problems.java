package waypost.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import waypost.core.file.ProblemFile;
import waypost.core.problem.DrawnNoise;
import waypost.core.problem.Problem;
import waypost.core.problem.StepWindow;

/** Generated problems. The same seed gives the same ones. */
public final class Problems {
    private Problems() {}

    /** Writes them all to a folder; takes that and a seed. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        long seed = args.length > 1 ? Long.parseLong(args[1]) : 1;
        for (Map.Entry<String, Problem> entry : listMixed(seed).entrySet()) {
            write(entry.getValue(), folder, entry.getKey());
        }
        write(longRoad(seed), folder, "long-road");
    }

    static Path write(Problem problem, Path folder, String name) throws IOException {
        Path file = folder.resolve(name + ".json");
        try (OutputStream out = Files.newOutputStream(file)) {
            ProblemFile.write(problem, out);
        }
        return file;
    }

    static Problem read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return ProblemFile.read(in, file.toString());
        }
    }

    /** 191 km for a whole day. */
    static Problem longRoad(long seed) {
        return road(1910, 144, 1, true, seed).mobileSensors(40).flowWeight(0).build();
    }

    /** Both models, both kinds of noise, and several windows, at about the paper's size. */
    public static Map<String, Problem> listMixed(long seed) {
        Map<String, Problem> problems = new LinkedHashMap<>();
        problems.put("drawn-m1-7", drawn(road(212, 30, 1, false, seed).mobileSensors(7), seed));
        problems.put("drawn-m1-16", drawn(road(212, 30, 1, false, seed + 1).mobileSensors(16), seed));
        problems.put(
                "drawn-m2-9",
                drawn(road(212, 30, 1, false, seed + 2).mobileSensors(9).fixedCells(spread(5, 212)), seed));
        problems.put(
                "queues-m1-10",
                road(260, 72, 1, true, seed + 3)
                        .mobileSensors(10)
                        .closedCells(IntStream.range(120, 140).toArray())
                        .window(new StepWindow(0, 25))
                        .flowWeight(0.1)
                        .build());
        problems.put(
                "days-m1-8",
                road(150, 30, 10, true, seed + 4).mobileSensors(8).flowWeight(0).build());
        problems.put(
                "days-m2-5",
                road(150, 30, 10, true, seed + 5)
                        .mobileSensors(5)
                        .fixedCells(spread(3, 150))
                        .window(new StepWindow(-10, 10))
                        .flowWeight(0)
                        .build());
        return problems;
    }

    /** With the paper's sensor errors, priced in; the caller sets the number of sensors. */
    public static Problem.Builder road(int cells, int periods, int days, boolean queuing, long seed) {
        double[] lengthsM = new double[cells];
        Arrays.fill(lengthsM, Traffic.CELL_M);
        Traffic traffic = new Traffic(cells, periods, queuing, seed);
        return Problem.builder()
                .cellLengthsM(lengthsM)
                .mobileError(0.1)
                .fixedError(0.05)
                .samples(Stream.generate(traffic::nextDay).limit(days).toList());
    }

    public static Problem drawn(Problem.Builder road, long seed) {
        return DrawnNoise.draw(road.build(), seed);
    }

    /** Cells at even steps. */
    public static int[] spread(int count, int cells) {
        return IntStream.rangeClosed(1, count).map(i -> i * cells / (count + 1)).toArray();
    }
}
