package waypost.ingest.readings;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;

/** What a planner should know about readings that were accepted. */
public final class Caveats {
    private Caveats() {}

    static List<String> list(List<Series> stations, Slots slots, Coverage coverage, Chainage chainage, ZoneId zone) {
        List<String> caveats = new ArrayList<>();
        gaps(slots, coverage, chainage, zone).ifPresent(caveats::add);
        farApart(stations, chainage).ifPresent(caveats::add);
        imputed(coverage.sources(), "the readings").ifPresent(caveats::add);
        if (!coverage.hasFlow()) {
            caveats.add("The data has no count or flow_vph column, so flow cannot be shown or weighed in a plan.");
        }
        if (!coverage.perCell() && Readings.hasValues(stations, Series::trueTimeS)) {
            caveats.add("true_time_s is not used, because the rows are not one to each cell of "
                    + Words.length(chainage.cellLengthMm() / 1000.0)
                    + ". Make the corridor with the data's own cell length to use it.");
        }
        return caveats;
    }

    public static Optional<String> imputed(Sources sources, String ofWhat) {
        return share(sources.imputed(), sources.observed() + sources.imputed())
                .map(share -> share + " of " + ofWhat
                        + " were imputed by their source, not observed. They count like the rest.");
    }

    public static Optional<String> filled(Sources sources, String ofWhat) {
        return share(sources.missing(), sources.total())
                .map(share ->
                        share + " of " + ofWhat + " are missing, and were filled by Waypost from their neighbours.");
    }

    private static Optional<String> share(long part, long whole) {
        long percent = Math.round(100.0 * part / Math.max(1, whole));
        return part == 0 ? Optional.empty() : Optional.of((percent == 0 ? "Under 1" : percent) + "%");
    }

    private static Optional<String> gaps(Slots slots, Coverage coverage, Chainage chainage, ZoneId zone) {
        Slots.Gap[] longest = new Slots.Gap[1];
        long[] count = {0};
        slots.forEachGap(gap -> {
            if (count[0]++ == 0 || gap.toS() - gap.fromS() > longest[0].toS() - longest[0].fromS()) {
                longest[0] = gap;
            }
        });
        if (count[0] == 0) {
            return Optional.empty();
        }
        Slots.Gap gap = longest[0];
        String day = coverage.dated() ? " on " + LocalDate.ofInstant(Instant.ofEpochSecond(gap.fromS()), zone) : "";
        return Optional.of("No speed in " + Words.count(coverage.sources().missing(), "reading") + ", in "
                + Words.count(count[0], "gap") + ". The longest is " + Words.duration(gap.toS() - gap.fromS()) + " at "
                + chainage.label(chainage.clampMm(gap.station().distanceMm())) + day + " from "
                + Clock.format(gap.fromS(), zone)
                + ". Gaps of up to 5 km or 30 minutes are filled when a solve needs them.");
    }

    private static Optional<String> farApart(List<Series> stations, Chainage chainage) {
        long heardUntilMm = 0;
        for (int i = 0; i <= stations.size(); i++) {
            long nextMm = i == stations.size()
                    ? chainage.lengthMm()
                    : chainage.clampMm(stations.get(i).distanceMm());
            if (nextMm - heardUntilMm > Reach.LONGEST_GAP_MM) {
                return Optional.of("No station lies between " + chainage.label(heardUntilMm) + " and "
                        + chainage.label(nextMm) + ", and a hole of over 5 km is not filled, so no plan can be made."
                        + " Add readings there, or make a shorter corridor.");
            }
            heardUntilMm = Math.max(
                    heardUntilMm,
                    i == stations.size() ? 0 : nextMm + stations.get(i).lengthMm());
        }
        return Optional.empty();
    }
}
