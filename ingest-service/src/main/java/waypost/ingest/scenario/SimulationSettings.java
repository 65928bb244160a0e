package waypost.ingest.scenario;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.SplittableRandom;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import waypost.ingest.road.Chainage;
import waypost.job.run.Scenario;

@Schema(description = "A SimulationRequest with its defaults filled in. Sent as a request, it repeats the runs")
public record SimulationSettings(
        int lanes,
        List<Double> demandVph,
        int runs,
        long seed,
        int warmUpMinutes,
        double warmUpVph,
        double speedLimitKmh,
        double truckShare,
        SpeedRange carSpeedKmh,
        SpeedRange truckSpeedKmh,
        List<LaneChange> laneChanges,
        List<SpeedLimit> speedLimits,
        List<Ramp> ramps,
        List<Closure> closures) {
    private static final int SHORTEST_DEFAULT_WARM_UP_MINUTES = 10;

    /** Fills in the defaults. {@link Scenarios} checks the values. */
    public static SimulationSettings of(SimulationRequest request, Chainage chainage) {
        List<Double> demandVph = Checks.hourly("demandVph", request.demandVph);
        return new SimulationSettings(
                Checks.given("lanes", request.lanes, "the number of lanes, such as 2"),
                demandVph,
                requireNonNullElse(request.runs, 1),
                requireNonNullElse(request.seed, 1L),
                requireNonNullElse(request.warmUpMinutes, minutesToFill(chainage)),
                requireNonNullElse(request.warmUpVph, demandVph.get(0)),
                requireNonNullElse(request.speedLimitKmh, 120.0),
                requireNonNullElse(request.truckShare, 0.1),
                requireNonNullElse(request.carSpeedKmh, new SpeedRange(100, 120)),
                requireNonNullElse(request.truckSpeedKmh, new SpeedRange(80, 100)),
                requireNonNullElse(request.laneChanges, List.of()),
                requireNonNullElse(request.speedLimits, List.of()),
                requireNonNullElse(request.ramps, List.of()),
                requireNonNullElse(request.closures, List.of()));
    }

    /** At 60 km/h, and five minutes more. */
    static int minutesToFill(Chainage chainage) {
        long minutes = chainage.lengthMm() / 1_000_000 + 5;
        return (int) Math.min(Scenarios.LONGEST_WARM_UP_MINUTES, Math.max(SHORTEST_DEFAULT_WARM_UP_MINUTES, minutes));
    }

    /** Each run's seed. Neighbouring seeds share no run, and more runs begin with the same ones. */
    public List<Integer> runSeeds() {
        return new SplittableRandom(seed)
                .ints(runs, 0, Integer.MAX_VALUE)
                .boxed()
                .toList();
    }

    /** A run's length on its own clock. */
    public int durationS() {
        return warmUpMinutes * 60 + demandVph.size() * Scenario.HOUR_S;
    }
}
