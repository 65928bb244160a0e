package waypost.paper;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import waypost.core.file.ProblemFile;
import waypost.core.problem.DrawnNoise;
import waypost.core.problem.MoveTerms;
import waypost.core.problem.Problem;
import waypost.core.problem.Sample;

/** Each case's problems, from the files that the API gave: one for each run, with the six fixed sensors. */
final class Problems {
    private final Path folder;
    private final int runCount;
    private final Map<String, Problem> byFile = new ConcurrentHashMap<>();

    Problems(Path folder, int runCount) {
        this.folder = folder;
        this.runCount = runCount;
    }

    /** What the paper optimises: the first run, with its noise drawn. */
    Problem fitted(Case point) {
        return DrawnNoise.draw(of(point, runs(point).subList(0, 1)), point.noiseSeed());
    }

    /** The other runs, with the noise priced in. */
    Problem fresh(Case point) {
        List<Sample> runs = runs(point);
        return of(point, runs.subList(1, runs.size()));
    }

    /** The other runs as sensors might read them, with a new draw of the noise. */
    Problem freshReadings(Case point) {
        return DrawnNoise.draw(fresh(point), point.redrawn().noiseSeed());
    }

    private Problem of(Case point, List<Sample> runs) {
        Problem all = read(point, 1);
        return all.toBuilder()
                .samples(runs)
                .fixedCells(point.added() ? all.fixedCells() : new int[0])
                .mobileSensors(point.count())
                .mobileError(point.sensors().error)
                .fixedError(Sensors.FIXED.error)
                .window(point.sensors().window)
                .moveTerms(MoveTerms.FREE)
                .flowWeight(1)
                .build();
    }

    private List<Sample> runs(Case point) {
        return IntStream.rangeClosed(1, runCount)
                .mapToObj(run -> read(point, run).samples().get(0))
                .toList();
    }

    private Problem read(Case point, int run) {
        String file = point.traffic().word() + "-" + run + "-" + point.periodMinutes() + ".json.gz";
        return byFile.computeIfAbsent(file, name -> {
            try (InputStream in = Files.newInputStream(folder.resolve(name))) {
                return ProblemFile.read(in, name);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
