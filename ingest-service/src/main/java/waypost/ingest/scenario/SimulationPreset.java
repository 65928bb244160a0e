package waypost.ingest.scenario;

import java.util.List;
import java.util.stream.DoubleStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.Equations;
import waypost.ingest.road.Piles;
import waypost.ingest.road.Unit;

/** The paper's case, whose volumes begin with those of an hour of warm-up. */
@Schema(description = "Settings for a simulation to start from")
public record SimulationPreset(String name, String description, SimulationSettings settings) {
    private static final double[] DEMAND_VPH = {2120, 2520, 2678, 2625, 2436, 1837};
    private static final List<PaperRamp> RAMPS = List.of(
            new PaperRamp(RampKind.EXIT, 234_240_000, 157, 189, 199, 197, 183, 136),
            new PaperRamp(RampKind.ENTRANCE, 234_740_000, 126, 151, 158, 162, 147, 110),
            new PaperRamp(RampKind.EXIT, 243_250_000, 53, 63, 66, 57, 65, 48),
            new PaperRamp(RampKind.ENTRANCE, 243_540_000, 84, 101, 115, 105, 100, 78));
    private static final double CONGESTION = 1.5;
    /** Ten cars to one truck. */
    private static final double TRUCK_SHARE = 0.091;

    private record PaperRamp(RampKind kind, long pileMm, double... vph) {}

    public static List<SimulationPreset> listFor(Chainage chainage) {
        boolean hasRamps = chainage.unit() == Unit.KM
                && chainage.equations().equals(Equations.NONE)
                && chainage.startMm() < chainage.endMm()
                && RAMPS.stream().allMatch(ramp -> chainage.contains(chainage.distanceMm(ramp.pileMm)));
        List<PaperRamp> ramps = hasRamps ? RAMPS : List.of();
        String aboutRamps =
                hasRamps ? " With its four ramps." : " Without its ramps, whose piles are not on this corridor.";
        return List.of(
                new SimulationPreset(
                        "The paper's case, free flow",
                        "Two lanes and five hours of the paper's demand, with ten cars to one truck." + aboutRamps,
                        settings(chainage, 1, ramps, new SpeedRange(60, 120), new SpeedRange(60, 100))),
                new SimulationPreset(
                        "The paper's case, congested",
                        "One and a half times the paper's demand, with slower drivers." + aboutRamps,
                        settings(chainage, CONGESTION, ramps, new SpeedRange(60, 100), new SpeedRange(60, 80))));
    }

    private static SimulationSettings settings(
            Chainage chainage, double factor, List<PaperRamp> ramps, SpeedRange cars, SpeedRange trucks) {
        var request = new SimulationRequest();
        request.lanes = 2;
        request.demandVph = hours(DEMAND_VPH, factor);
        request.warmUpMinutes = Math.max(60, SimulationSettings.minutesToFill(chainage));
        request.warmUpVph = Math.rint(DEMAND_VPH[0] * factor);
        request.truckShare = TRUCK_SHARE;
        request.carSpeedKmh = cars;
        request.truckSpeedKmh = trucks;
        request.ramps = ramps.stream()
                .map(ramp -> new Ramp(
                        ramp.kind,
                        Piles.format(ramp.pileMm, Unit.KM),
                        hours(ramp.vph, factor),
                        Math.rint(ramp.vph[0] * factor)))
                .toList();
        return SimulationSettings.of(request, chainage);
    }

    private static List<Double> hours(double[] vph, double factor) {
        return DoubleStream.of(vph)
                .skip(1)
                .mapToObj(one -> Math.rint(one * factor))
                .toList();
    }
}
