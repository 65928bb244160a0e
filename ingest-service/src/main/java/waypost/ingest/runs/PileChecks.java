package waypost.ingest.runs;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import waypost.ingest.readings.Collector;
import waypost.ingest.refusal.Words;
import waypost.ingest.traffic.Extent;

/** Warns of piles that do not fit what a recording says of its links and sections. */
final class PileChecks {
    private static final double FOOT_M = 0.3048;
    private static final double TOLERANCE = 0.1;
    private static final double ROUNDING_M = 20;

    private PileChecks() {}

    static void check(Outline outline, Map<String, Extent> extents, Collector collector) {
        Kind kind = outline.about.kind();
        List<Map.Entry<String, Extent>> own = extents.entrySet().stream()
                .filter(entry -> outline.names.contains(entry.getKey()))
                .sorted(Comparator.comparingLong(entry -> entry.getValue().fromMm()))
                .toList();
        List<String> misfits = own.stream()
                .filter(entry -> !fits(entry.getValue(), outline.lengthByName.get(entry.getKey())))
                .map(entry -> Words.quote(entry.getKey()))
                .toList();
        if (!misfits.isEmpty()) {
            collector.warn("The simulated length of " + Words.count(misfits.size(), kind.noun())
                    + " differs by over a tenth from that between its piles: " + Words.list(misfits)
                    + ". The piles are used; check them.");
        }
        for (int i = 1; i < own.size() && !outline.hasPositions; i++) {
            Extent before = own.get(i - 1).getValue();
            Extent next = own.get(i).getValue();
            if (!before.equals(next) && Math.min(before.toMm(), next.toMm()) - next.fromMm() > ROUNDING_M * 1000) {
                collector.warn("The piles of " + kind.noun() + "s "
                        + Words.quote(own.get(i - 1).getKey()) + " and "
                        + Words.quote(own.get(i).getKey()) + " overlap, so the two are averaged there."
                        + " Leave the piles blank for a ramp, or for a stretch that shorter ones cover.");
                return;
            }
        }
    }

    /** A length with no unit fits if it does so in metres or in feet. */
    private static boolean fits(Extent extent, Outline.@Nullable Length length) {
        double pilesM = (extent.toMm() - extent.fromMm()) / 1000.0;
        return length == null
                || (Double.isNaN(length.unitM()) ? DoubleStream.of(1, FOOT_M) : DoubleStream.of(length.unitM()))
                        .anyMatch(unitM ->
                                Math.abs(length.value() * unitM - pilesM) <= Math.max(ROUNDING_M, TOLERANCE * pilesM));
    }
}
