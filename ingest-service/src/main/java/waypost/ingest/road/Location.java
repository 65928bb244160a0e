package waypost.ingest.road;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;

@Schema(description = "A point of the road")
public record Location(
        @Schema(description = "Its pile", examples = "K226+150")
        String pile,

        @Schema(description = "The cell that holds it, from 1", examples = "2")
        int cell,

        @Schema(description = "WGS84 degrees east", examples = "116.1895")
        double lon,

        @Schema(description = "WGS84 degrees north", examples = "32.6959")
        double lat,

        @Schema(
                description =
                        "How far the coordinates asked for lie right of the road, or left if negative; 0 for a pile",
                examples = "-12.5")
        double offsetM,

        @Schema(description = "Along the road from the corridor's start", examples = "196")
        double distanceM) {
    private static final double FARTHEST_M = 1000;

    public static Location ofPile(Chainage chainage, RoadLine line, String pile) {
        long distanceMm = chainage.distanceOfRunMm(chainage.equations().runMm("pile", pile, chainage.unit()));
        if (!chainage.contains(distanceMm)) {
            throw Refusal.invalid("pile", "Pile " + Words.quote(pile) + " " + chainage.offRoad());
        }
        return at(chainage, line, chainage.clampMm(distanceMm), 0);
    }

    public static Location ofPlace(Chainage chainage, RoadLine line, LonLat place) {
        if (!place.isOnEarth()) {
            throw Refusal.invalid("lat", place.describe() + " is no place. " + place.remedy());
        }
        RoadLine.Projection foot = line.project(place);
        Location nearest = at(chainage, line, Math.round(foot.distanceM() * 1000), foot.offsetM());
        if (Math.abs(foot.offsetM()) > FARTHEST_M) {
            throw Refusal.invalid(
                    "lon",
                    place.describe() + " is off the road, "
                            + Words.length(Math.abs(foot.offsetM())) + " from its nearest pile, " + nearest.pile
                            + ". "
                            + (line.isNear(place.swapped(), FARTHEST_M)
                                    ? LonLat.SWAPPED
                                    : "Give a place within " + Words.length(FARTHEST_M) + " of it."));
        }
        return nearest;
    }

    public static Location ofCell(Chainage chainage, RoadLine line, int cell) {
        return at(chainage, line, chainage.midpointMm(cell), 0);
    }

    private static Location at(Chainage chainage, RoadLine line, long distanceMm, double offsetM) {
        LonLat place = line.placeAt(distanceMm / 1000.0);
        return new Location(
                chainage.label(distanceMm),
                chainage.cellAt(distanceMm),
                place.lon(),
                place.lat(),
                offsetM,
                distanceMm / 1000.0);
    }
}
