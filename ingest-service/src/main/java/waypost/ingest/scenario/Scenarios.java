package waypost.ingest.scenario;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.job.run.Scenario;
import waypost.job.run.Scenario.Fleet;
import waypost.job.run.Scenario.Junction;
import waypost.job.run.Scenario.Lanes;
import waypost.job.run.Scenario.Limit;

/** Turns a simulation's settings into what a simulator needs, and refuses what makes no sense or is too large. */
public final class Scenarios {
    static final int LONGEST_WARM_UP_MINUTES = 600;
    private static final int SHORTEST_WARM_UP_MINUTES = 5;
    private static final int MOST_RUNS = 30;
    private static final int MOST_ZONES = 50;
    /** Keeps a run's result to a message of a few megabytes. */
    private static final int MOST_CELL_HOURS_PER_RUN = 20_000;

    private static final int MOST_CELL_HOURS = 200_000;
    private static final int MOST_VEHICLES = 500_000;
    private static final int MOST_VEHICLE_KM = 5_000_000;
    private static final String OVERLAP = "overlaps %s. Let one end where the other starts.";

    private Scenarios() {}

    public static void check(SimulationSettings settings, Chainage chainage) {
        of(settings, chainage, 0);
    }

    /** The scenario of the run with that seed. */
    public static Scenario of(SimulationSettings settings, Chainage chainage, int seed) {
        var spans = new Spans(chainage);
        int lanes = Checks.lanes("lanes", settings.lanes());
        Fields.between("runs", settings.runs(), 1, MOST_RUNS);
        Fields.between("warmUpMinutes", settings.warmUpMinutes(), SHORTEST_WARM_UP_MINUTES, LONGEST_WARM_UP_MINUTES);
        List<Double> demandVph = Volumes.demandVph(settings);
        var scenario = new Scenario(
                IntStream.rangeClosed(0, chainage.cellCount())
                        .mapToObj(cell -> chainage.cellToMm(cell) / 1000.0)
                        .toList(),
                lanes,
                Checks.speedKmh("speedLimitKmh", settings.speedLimitKmh()),
                laneChanges(settings, spans),
                speedLimits(settings, spans),
                Volumes.ramps(settings, demandVph, spans),
                Blockages.read(settings, spans),
                demandVph,
                settings.warmUpMinutes() * 60,
                fleet(settings),
                seed);
        Blockages.requireAnOpenLane(scenario, spans);
        checkCells(scenario, settings.runs());
        checkVehicles(scenario, chainage);
        return scenario;
    }

    private static List<Lanes> laneChanges(SimulationSettings settings, Spans spans) {
        List<Lanes> read = Checks.each(
                "laneChanges",
                settings.laneChanges(),
                MOST_ZONES,
                (item, change) -> new Lanes(
                        spans.zone(item, change.from(), change.to()), Checks.lanes(item + ".lanes", change.lanes())));
        return Checks.apart("laneChanges", read, (one, other) -> one.zone().overlaps(other.zone()), OVERLAP);
    }

    private static List<Limit> speedLimits(SimulationSettings settings, Spans spans) {
        List<Limit> read = Checks.each(
                "speedLimits",
                settings.speedLimits(),
                MOST_ZONES,
                (item, limit) -> new Limit(
                        spans.zone(item, limit.from(), limit.to()),
                        Checks.speedKmh(item + ".speedKmh", limit.speedKmh())));
        return Checks.apart("speedLimits", read, (one, other) -> one.zone().overlaps(other.zone()), OVERLAP);
    }

    private static Fleet fleet(SimulationSettings settings) {
        int[] carKmh = range("carSpeedKmh", settings.carSpeedKmh());
        int[] truckKmh = range("truckSpeedKmh", settings.truckSpeedKmh());
        return new Fleet(
                Fields.between("truckShare", settings.truckShare(), 0, 1),
                carKmh[0],
                carKmh[1],
                truckKmh[0],
                truckKmh[1]);
    }

    private static int[] range(String field, SpeedRange range) {
        int min = (int) Checks.speedKmh(field + ".min", range.min());
        int max = (int) Checks.speedKmh(field + ".max", range.max());
        if (max < min) {
            throw Refusal.invalid(field + ".max", field + " runs from " + min + " down to " + max + ". Swap the two.");
        }
        return new int[] {min, max};
    }

    private static void checkCells(Scenario scenario, int runs) {
        int cellHours = scenario.cellCount() * scenario.hours();
        requireWithin(
                "demandVph",
                "Cells × hours",
                cellHours,
                MOST_CELL_HOURS_PER_RUN,
                "Simulate fewer hours, or a corridor with longer cells.");
        requireWithin("runs", "Cells × hours × runs", cellHours * runs, MOST_CELL_HOURS, "Ask for fewer runs.");
    }

    private static void checkVehicles(Scenario scenario, Chainage chainage) {
        if (scenario.demandVph().stream().skip(1).allMatch(vph -> vph < 1)) {
            throw Refusal.invalid(
                    "demandVph", "demandVph has no vehicle in any hour. Give at least one hour some traffic.");
        }
        double vehicles = Stream.concat(
                        Stream.of(scenario.demandVph()),
                        scenario.ramps().stream().filter(ramp -> !ramp.exit()).map(Junction::volumeVph))
                .mapToDouble(vph -> vph.get(0) * scenario.warmUpS() / Scenario.HOUR_S
                        + vph.stream().skip(1).mapToDouble(Double::doubleValue).sum())
                .sum();
        String remedy = "Simulate fewer hours or less demand.";
        requireWithin("demandVph", "A run's vehicles", vehicles, MOST_VEHICLES, remedy);
        requireWithin(
                "demandVph",
                "A run's vehicles × the corridor's km",
                vehicles * chainage.lengthMm() / 1e6,
                MOST_VEHICLE_KM,
                remedy);
    }

    private static void requireWithin(String field, String what, double size, int most, String remedy) {
        if (size > most) {
            throw Refusal.invalid(
                    field,
                    what + " come to " + Words.whole(size) + ", over the limit of " + Words.whole(most) + ". "
                            + remedy);
        }
    }
}
