package waypost.ingest.scenario;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import waypost.ingest.readings.Clock;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.job.run.Scenario;
import waypost.job.run.Scenario.Junction;

/** Checks the demand and the ramps. The lists that it makes start with the warm-up's figure. */
final class Volumes {
    /** Well over what a lane can carry, so that a queue can be asked for. */
    private static final int MOST_VPH_PER_LANE = 3000;

    private static final int MOST_RAMP_VPH = 2500;
    private static final int MOST_RAMPS = 60;
    private static final double LEAST_APART_M = 50;
    /** An exit comes before an entrance at the same pile. */
    private static final Comparator<Junction> IN_TRAVEL =
            Comparator.comparingDouble(Junction::atM).thenComparing(ramp -> !ramp.exit());

    private Volumes() {}

    static List<Double> demandVph(SimulationSettings settings) {
        return withWarmUp(
                "demandVph",
                settings.demandVph(),
                "warmUpVph",
                settings.warmUpVph(),
                MOST_VPH_PER_LANE * settings.lanes());
    }

    /** In the order of travel. */
    static List<Junction> ramps(SimulationSettings settings, List<Double> demandVph, Spans spans) {
        List<Junction> asGiven = Checks.apart(
                "ramps",
                Checks.each(
                        "ramps",
                        settings.ramps(),
                        MOST_RAMPS,
                        (item, ramp) -> read(item, ramp, demandVph.size() - 1, spans)),
                (one, other) -> one.exit() == other.exit() && Math.abs(one.atM() - other.atM()) < LEAST_APART_M,
                "is within " + Words.length(LEAST_APART_M) + " of %s, a ramp of the same kind. Make them one.");
        List<Junction> inOrder = asGiven.stream().sorted(IN_TRAVEL).toList();
        for (int phase = 0; phase < demandVph.size(); phase++) {
            double onRoadVph = demandVph.get(phase);
            for (Junction ramp : inOrder) {
                double vph = ramp.volumeVph().get(phase);
                if (ramp.exit() && Math.round(vph) > Math.round(onRoadVph)) {
                    String field =
                            Checks.item("ramps", asGiven.indexOf(ramp)) + (phase == 0 ? ".warmUpVph" : ".volumeVph");
                    throw Refusal.invalid(
                            field,
                            "The exit at " + spans.label(ramp.atM()) + " takes " + Words.whole(vph)
                                    + " vehicles an hour "
                                    + (phase == 0
                                            ? "in the warm-up"
                                            : "from " + Clock.format((phase - 1) * Scenario.HOUR_S))
                                    + ", but only " + Words.whole(onRoadVph)
                                    + " reach it. Lower its volume, or raise the demand.");
                }
                onRoadVph += ramp.exit() ? -vph : vph;
            }
        }
        return inOrder;
    }

    private static Junction read(String item, Ramp ramp, int hours, Spans spans) {
        boolean exit = Checks.given(item + ".kind", ramp.kind(), "exit or entrance") == RampKind.EXIT;
        String field = item + ".volumeVph";
        List<Double> figures = Checks.hourly(field, ramp.volumeVph());
        if (figures.size() != 1 && figures.size() != hours) {
            throw Refusal.invalid(
                    field,
                    field + " has " + Words.count(figures.size(), "figure") + ", but demandVph has "
                            + Words.count(hours, "hour") + ". Give one for each hour, or one for all.");
        }
        return new Junction(
                exit,
                spans.atM(item + ".pile", ramp.pile()),
                withWarmUp(
                        field,
                        figures.size() == 1 ? Collections.nCopies(hours, figures.get(0)) : figures,
                        item + ".warmUpVph",
                        requireNonNullElse(ramp.warmUpVph(), figures.get(0)),
                        MOST_RAMP_VPH));
    }

    private static List<Double> withWarmUp(
            String field, List<Double> hourly, String warmUpField, double warmUpVph, int mostVph) {
        List<Double> all = new ArrayList<>(
                Checks.each(field, hourly, hourly.size(), (item, vph) -> Fields.between(item, vph, 0, mostVph)));
        all.add(0, Fields.between(warmUpField, warmUpVph, 0, mostVph));
        return all;
    }
}
