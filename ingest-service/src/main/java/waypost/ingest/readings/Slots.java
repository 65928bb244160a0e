package waypost.ingest.readings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The intervals in which every station ought to have a reading: all from the first to the last, but for long pauses. */
final class Slots {
    /** A station's run of intervals with no speed. */
    record Gap(Series station, long fromS, long toS) {}

    private final List<Series> stations;
    private final int intervalS;
    private final long[] instantsS;
    /** Pairs of a start and an end. */
    private final List<long[]> spellsS = new ArrayList<>();

    Slots(List<Series> stations, int intervalS) {
        this.stations = stations;
        this.intervalS = intervalS;
        Set<Long> instants = new HashSet<>();
        long[] previous = {};
        for (Series station : stations) {
            if (!Arrays.equals(previous, station.epochS())) {
                Arrays.stream(station.epochS()).forEach(instants::add);
            }
            previous = station.epochS();
        }
        instantsS = instants.stream().mapToLong(Long::longValue).sorted().toArray();
        for (int i = 0; i < instantsS.length; i++) {
            if (i == 0 || instantsS[i] - instantsS[i - 1] > Math.max(intervalS, Interval.LONGEST_S)) {
                spellsS.add(new long[] {instantsS[i], 0});
            }
            spellsS.get(spellsS.size() - 1)[1] = instantsS[i] + intervalS;
        }
    }

    int intervalS() {
        return intervalS;
    }

    /** Those at which any station has a reading, in order. */
    long[] instantsS() {
        return instantsS;
    }

    Sources sources() {
        long each = spellsS.stream()
                .mapToLong(spell -> (spell[1] - spell[0]) / intervalS)
                .sum();
        Sources all = Sources.NONE;
        for (Series station : stations) {
            long speeds = Arrays.stream(station.speedKmh())
                    .filter(kmh -> !Double.isNaN(kmh))
                    .count();
            long imputed = IntStream.range(0, station.size())
                    .filter(station::isImputed)
                    .count();
            all = all.plus(new Sources(speeds - imputed, imputed, Math.max(0, each - speeds)));
        }
        return all;
    }

    void forEachGap(Consumer<Gap> action) {
        for (Series station : stations) {
            int i = 0;
            for (long[] spell : spellsS) {
                long heardUntilS = spell[0];
                for (; i < station.size() && station.epochS()[i] < spell[1]; i++) {
                    if (!Double.isNaN(station.speedKmh(i))) {
                        offer(action, station, heardUntilS, station.epochS()[i]);
                        heardUntilS = station.epochS()[i] + intervalS;
                    }
                }
                offer(action, station, heardUntilS, spell[1]);
            }
        }
    }

    private void offer(Consumer<Gap> action, Series station, long fromS, long toS) {
        if (toS - fromS >= intervalS) {
            action.accept(new Gap(station, fromS, toS));
        }
    }
}
