package waypost.ingest.scenario;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waypost.ingest.readings.Clock;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.job.run.Scenario;
import waypost.job.run.Scenario.Blockage;
import waypost.job.run.Scenario.Zone;

/** Checks work zones and incidents. */
final class Blockages {
    private static final int MOST_CLOSURES = 20;

    private Blockages() {}

    static List<Blockage> read(SimulationSettings settings, Spans spans) {
        return Checks.apart(
                "closures",
                Checks.each(
                        "closures",
                        settings.closures(),
                        MOST_CLOSURES,
                        (item, closure) ->
                                read(item, closure, settings.demandVph().size(), spans)),
                (one, other) ->
                        one.zone().overlaps(other.zone()) && one.beginS() < other.endS() && other.beginS() < one.endS(),
                "overlaps %s in both place and time. Move one, or make them one.");
    }

    static void requireAnOpenLane(Scenario scenario, Spans spans) {
        for (int i = 0; i < scenario.closures().size(); i++) {
            Blockage closure = scenario.closures().get(i);
            String field = Checks.item("closures", i) + ".lanesClosed";
            Stream.concat(
                            Stream.of(closure.zone().fromM()),
                            scenario.laneChanges().stream()
                                    .flatMap(change -> Stream.of(
                                            change.zone().fromM(), change.zone().toM())))
                    .filter(atM -> closure.zone().contains(atM) && scenario.lanesAt(atM) <= closure.lanesClosed())
                    .findFirst()
                    .ifPresent(atM -> {
                        throw Refusal.invalid(
                                field,
                                field + " is " + closure.lanesClosed() + ", but the road has "
                                        + Words.count(scenario.lanesAt(atM), "lane") + " at " + spans.label(atM)
                                        + ". Leave one open.");
                    });
        }
    }

    private static Blockage read(String item, Closure closure, int hours, Spans spans) {
        Zone zone = spans.zone(item, closure.from(), closure.to());
        int beginS = time(item + ".fromTime", closure.fromTime());
        int endS = time(item + ".toTime", closure.toTime());
        endS = endS == 0 ? Clock.DAY_S : endS;
        if (beginS >= hours * Scenario.HOUR_S) {
            throw Refusal.invalid(
                    item + ".fromTime",
                    item + " begins at " + Clock.format(beginS) + ", but a run lasts from 00:00 to "
                            + Clock.format(hours * Scenario.HOUR_S) + ". Choose a time between those.");
        }
        if (endS <= beginS) {
            throw Refusal.invalid(
                    item + ".toTime",
                    item + " ends at " + Clock.format(endS) + ". Choose a time after it begins, at "
                            + Clock.format(beginS) + ".");
        }
        int lanesClosed = Objects.requireNonNullElse(closure.lanesClosed(), 1);
        if (lanesClosed < (closure.speedKmh() == null ? 1 : 0)) {
            throw Refusal.invalid(
                    item + ".lanesClosed",
                    item + ".lanesClosed is " + lanesClosed + ". Close 1 or more, or 0 together with a speedKmh.");
        }
        return new Blockage(
                zone,
                beginS,
                endS,
                lanesClosed,
                closure.speedKmh() == null ? null : Checks.speedKmh(item + ".speedKmh", closure.speedKmh()));
    }

    private static int time(String field, @Nullable String text) {
        return Clock.parseField(field, Fields.required(field, text, "a time of day, such as 01:30"));
    }
}
