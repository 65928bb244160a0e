package waypost.ingest.road;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "A round pile to label on a map")
public record PileLabel(
        @Schema(examples = "K226+000") String pile,

        @Schema(description = "Along the road from the corridor's start", examples = "46")
        double distanceM,

        @Schema(description = "WGS84 degrees east", examples = "116.1895")
        double lon,

        @Schema(description = "WGS84 degrees north", examples = "32.6959")
        double lat,

        @Schema(description = "The spacing of the coarsest series of labels that it belongs to", examples = "1000")
        double everyM) {
    private static final int[] SERIES_IN_TENTHS = {500, 100, 50, 10, 5, 1};

    /** One for each tenth of a kilometre or mile, in the direction of travel. */
    public static List<PileLabel> list(Chainage chainage, RoadLine line) {
        return chainage.equations().zones().stream()
                .flatMap(zone -> list(chainage, line, zone))
                .sorted(Comparator.comparingDouble(PileLabel::distanceM))
                .toList();
    }

    private static Stream<PileLabel> list(Chainage chainage, RoadLine line, Equations.Zone zone) {
        double tenthMm = chainage.unit().toMm(1) / 10.0;
        // An equation's own place goes by its back pile, so a zone leaves out its first.
        long lowMm = Math.max(zone.fromMm() + 2, Math.min(chainage.startMm(), chainage.endMm()) - zone.shiftMm());
        long highMm = Math.min(zone.toMm(), Math.max(chainage.startMm(), chainage.endMm()) - zone.shiftMm());
        return LongStream.rangeClosed(
                        (long) Math.ceil((lowMm - 1) / tenthMm), (long) Math.floor((highMm + 1) / tenthMm))
                .mapToObj(tenths -> {
                    long distanceMm =
                            chainage.clampMm(chainage.distanceOfRunMm(zone.runMm(Math.round(tenths * tenthMm))));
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
                });
    }
}
