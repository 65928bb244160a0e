package waypost.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import waypost.bench.peers.Contender;

/** Every contender's plans on one problem, as pairs of seconds and objective. */
record Race(String name, Map<Contender, List<double[]>> finds) {
    /** A run may overshoot its budget by this factor and still count. */
    private static final double GRACE = 1.02;

    /** Waypost gets only a tenth of the time. */
    static Race run(Path file, double seconds) throws IOException, InterruptedException {
        Map<Contender, List<double[]>> finds = new EnumMap<>(Contender.class);
        for (Contender contender : Contender.values()) {
            List<double[]> all = new ArrayList<>();
            double longestS = contender == Contender.WAYPOST ? seconds / 10 : seconds;
            for (double share : contender.isScheduled ? new double[] {0.01, 0.1, 1} : new double[] {1}) {
                System.err.println(file.getFileName() + ": " + contender.title + " for " + share * longestS + " s");
                Object[] arguments = {contender.name(), file, share * longestS};
                // Waypost's settings favour a short run, and would slow the others' long ones.
                all.addAll(
                        contender == Contender.WAYPOST
                                ? FreshJvm.run(Trial.class, arguments)
                                : FreshJvm.run(List.of(), Trial.class, arguments));
            }
            finds.put(contender, all);
        }
        return new Race(file.getFileName().toString().replaceFirst("\\.json(\\.gz)?$", ""), finds);
    }

    /** The percentage of the way from even spacing to the best plan of any contender that is still to go. */
    double shortfall(Contender contender, double atS) {
        double even = Objects.requireNonNull(finds.get(contender)).get(0)[1];
        double best = finds.keySet().stream()
                .mapToDouble(any -> objective(any, Double.POSITIVE_INFINITY))
                .min()
                .orElseThrow();
        return even == best ? 0 : 100 * (objective(contender, GRACE * atS) - best) / (even - best);
    }

    private double objective(Contender contender, double atS) {
        return Objects.requireNonNull(finds.get(contender)).stream()
                .filter(find -> find[0] <= atS)
                .mapToDouble(find -> find[1])
                .min()
                .orElseThrow();
    }
}
