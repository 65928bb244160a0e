package waypost.ingest.scenario;

import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.job.run.Scenario.Zone;

/** Turns a request's piles into metres from the corridor's start. */
record Spans(Chainage chainage) {
    private static final double SHORTEST_M = 10;

    double atM(String field, @Nullable String pile) {
        long distanceMm = chainage.distanceOfRunMm(chainage.equations().runMm(field, pile, chainage.unit()));
        if (!chainage.contains(distanceMm)) {
            throw Refusal.invalid(field, field + " " + Words.quote(String.valueOf(pile)) + " " + chainage.offRoad());
        }
        return chainage.clampMm(distanceMm) / 1000.0;
    }

    Zone zone(String item, @Nullable String from, @Nullable String to) {
        var zone = new Zone(atM(item + ".from", from), atM(item + ".to", to));
        if (zone.toM() - zone.fromM() < SHORTEST_M) {
            throw Refusal.invalid(
                    item + ".to",
                    item + " runs from " + label(zone.fromM()) + " to " + label(zone.toM()) + ". Let it end at least "
                            + Words.length(SHORTEST_M) + " after it starts, in the direction of travel.");
        }
        return zone;
    }

    String label(double atM) {
        return chainage.label(Math.round(atM * 1000));
    }
}
