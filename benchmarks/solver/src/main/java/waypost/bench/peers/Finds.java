package waypost.bench.peers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A run's clock, and the better and better plans that its threads found. */
public final class Finds {
    /** A plan replaces the last one kept unless it comes this many times later. */
    private static final double RESOLUTION = 1.02;

    /** Cells count from 1. */
    public record Find(double atS, int[][] cells) {}

    private final long startNanos = System.nanoTime();
    private final double seconds;
    private final List<Find> finds = new ArrayList<>();
    private volatile double bestCost = Double.POSITIVE_INFINITY;

    public Finds(double seconds) {
        this.seconds = seconds;
    }

    double elapsedS() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    double leftS() {
        return seconds - elapsedS();
    }

    /** Takes rows of cells from 0. */
    void offer(int[][] rows, double cost) {
        if (cost < bestCost) {
            keep(
                    Arrays.stream(rows)
                            .map(row -> Arrays.stream(row).map(cell -> cell + 1).toArray())
                            .toArray(int[][]::new),
                    cost);
        }
    }

    synchronized void keep(int[][] cells, double cost) {
        if (cost < bestCost) {
            bestCost = cost;
            double nowS = elapsedS();
            if (finds.size() > 1
                    && nowS < RESOLUTION * finds.get(finds.size() - 2).atS()) {
                finds.remove(finds.size() - 1);
            }
            finds.add(new Find(nowS, cells));
        }
    }

    public synchronized List<Find> list() {
        return List.copyOf(finds);
    }
}
