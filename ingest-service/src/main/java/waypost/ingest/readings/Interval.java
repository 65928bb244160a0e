package waypost.ingest.readings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;

/** Finds the length of a reading's interval: the commonest step between a station's readings. */
final class Interval {
    static final String REMEDY = "Bring all to one interval, or upload them as separate datasets.";
    private static final int ASSUMED_S = 600;
    /** A longer step is the night between two days' data. */
    static final int LONGEST_S = 4 * 3600;
    /** Fewer steps than this may all be gaps, and prove no interval of their own. */
    private static final int TELLING_STEPS = 10;

    /** How often each step occurs. */
    private static final class Steps {
        private final Map<Long, Integer> countByStepS = new TreeMap<>();
        private int total;

        void add(long stepS) {
            countByStepS.merge(stepS, 1, Integer::sum);
            total++;
        }

        /** The shortest among equals. */
        long commonestS() {
            return Collections.max(countByStepS.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
        }

        boolean contradict(long intervalS) {
            return total >= TELLING_STEPS
                    && commonestS() != intervalS
                    && 2 * countByStepS.getOrDefault(commonestS(), 0) > total
                    && (commonestS() < intervalS || !countByStepS.containsKey(intervalS));
        }
    }

    private Interval() {}

    static int detectS(List<Timeline> stations, Collector collector) {
        var all = new Steps();
        Map<String, Steps> byPart = new LinkedHashMap<>();
        for (Timeline station : stations) {
            Origin origin = null;
            var part = new Steps();
            for (int i = 1; i < station.epochS().length; i++) {
                if (!station.rows().origin[station.index()[i]].equals(origin)) {
                    origin = station.rows().origin[station.index()[i]];
                    part = byPart.computeIfAbsent(
                            origin.file.fileName() + ": pile " + Words.quote(station.rows().label),
                            name -> new Steps());
                }
                long stepS = station.epochS()[i] - station.epochS()[i - 1];
                // Probes come when they come, so their steps prove nothing.
                if (stepS <= LONGEST_S && (collector.declaredIntervalS() == 0 || station.rows().lengthMm == 0)) {
                    all.add(stepS);
                    part.add(stepS);
                }
            }
        }
        if (all.total == 0 && collector.declaredIntervalS() == 0) {
            collector.warn("No station has two readings in a row, so each is taken to cover "
                    + Words.duration(ASSUMED_S) + ".");
            return ASSUMED_S;
        }
        long intervalS = collector.declaredIntervalS() > 0 ? collector.declaredIntervalS() : all.commonestS();
        byPart.forEach((name, steps) -> {
            // Its counts would be read as if they covered another length of time.
            if (steps.contradict(intervalS)) {
                throw Refusal.invalid(
                        "file",
                        name + " has a reading every " + Words.duration(steps.commonestS())
                                + ", but most have one every " + Words.duration(intervalS)
                                + ". " + REMEDY);
            }
        });
        return (int) intervalS;
    }
}
