package waypost.ingest.road;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A round pile to label on a map. {@code everyM} is the spacing of the coarsest series that it belongs to. */
public record PileLabel(String pile, double distanceM, double lon, double lat, double everyM) {
    private static final int[] SERIES_IN_TENTHS = {500, 100, 50, 10, 5, 1};

    /** One for each tenth of a kilometre or mile, in the direction of travel. */
    public static List<PileLabel> list(Chainage chainage, RoadLine line) {
        double tenthMm = chainage.unit().toMm(1) / 10.0;
        long first = (long) Math.ceil((Math.min(chainage.startMm(), chainage.endMm()) - 1) / tenthMm);
        long last = (long) Math.floor((Math.max(chainage.startMm(), chainage.endMm()) + 1) / tenthMm);
        return LongStream.rangeClosed(first, last)
                .mapToObj(tenths -> {
                    long distanceMm = chainage.clampMm(chainage.distanceMm(Math.round(tenths * tenthMm)));
                    LonLat place = line.placeAt(distanceMm / 1000.0);
                    int series = IntStream.of(SERIES_IN_TENTHS)
                            .filter(step -> tenths % step == 0)
                            .findFirst()
                            .orElseThrow();
                    return new PileLabel(
                            chainage.label(distanceMm),
                            distanceMm / 1000.0,
                            place.lon(),
                            place.lat(),
                            series * tenthMm / 1000);
                })
                .sorted(Comparator.comparingDouble(PileLabel::distanceM))
                .toList();
    }
}
