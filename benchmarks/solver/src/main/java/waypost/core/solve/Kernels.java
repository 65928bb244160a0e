package waypost.core.solve;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import waypost.bench.Problems;
import waypost.core.problem.Problem;
import waypost.core.score.ChainErrors;
import waypost.core.score.Scorer;

/** The solver's inner loops at the paper's size, with nine sensors. It shares their package, since they are not public. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class Kernels {
    private static final int CELLS = 212;

    private final Problem problem =
            Problems.road(CELLS, 30, 1, true, 1).mobileSensors(9).build();
    private final Scorer scorer = Scorer.of(problem);
    private final ChainErrors errors = new ChainErrors(scorer);
    private final ChainModel model = new ChainModel(scorer, 1, Model.TABLE_BYTES, () -> false);
    private final Space space = Space.of(problem);
    private final Band band = model.costs().table.ahead[0];
    private final Band mirror = model.costs().table.behind[0];
    private final int[] in =
            new SplittableRandom(1).ints(band.rows.length, 0, 1 << 22).toArray();
    private final int[] out = new int[CELLS];
    private final int[] scratch = new int[CELLS];
    private final double[] errorsS = new double[CELLS];
    private final SlidingMinimum window = new SlidingMinimum(CELLS, 30, 0);
    private final RouteMove move = new RouteMove(space, model.costs(), new SplittableRandom(1));
    private final int[][] rows = Rows.repeat(model.findParked().orElseThrow(), space.periods);
    private final Prices prices = newPrices();

    private Prices newPrices() {
        Budget budget = new Budget(new SolveOptions(SolverName.ROUTES, 1e6, 1, 1), SolveMonitor.NONE);
        Search search = new Search(
                space,
                model.costs(),
                new MoveCosts(model, space),
                new Incumbent(rows, 1, 0, better -> {}),
                budget,
                () -> {});
        Lane lane = new Lane(search, new Turns(1, false), 0, Long.MAX_VALUE);
        return new Prices(space, model.findRowSolver(space, lane).orElseThrow(), lane);
    }

    @Benchmark
    public int[] minPlus() {
        band.multiply(mirror, in, out, scratch);
        return out;
    }

    @Benchmark
    @Fork(value = 1, jvmArgsAppend = "-XX:-UseSuperWord")
    public int[] minPlusNotVectorised() {
        return minPlus();
    }

    @Benchmark
    public int[] slidingMinimum() {
        window.fill(in, 0, CELLS - 1, 0, CELLS - 1, out);
        return out;
    }

    @Benchmark
    public double[] errorsFromOneCell() {
        errors.fillPairs(0, CELLS - 1, 0, CELLS - 1, errorsS);
        return errorsS;
    }

    @Benchmark
    public boolean routeMove() {
        return move.propose(rows, 4, 1e-4);
    }

    @Benchmark
    public double sweepThereAndBack() {
        return prices.improve();
    }
}
