package waypost.ingest.scenario;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        description = "What a planner asks to have simulated",
        requiredProperties = {"lanes", "demandVph"})
public class SimulationRequest {
    @Schema(description = "Also its dataset's name", examples = "Morning peak (simulated)")
    public @Nullable String name;

    @Schema(description = "The main line's, from 1 to 8", examples = "2")
    public @Nullable Integer lanes;

    @Schema(
            description = "Vehicles per hour that enter the main line: a figure for each hour from 00:00, up to 24",
            examples = "[2520, 2678]")
    public @Nullable List<Double> demandVph;

    @Schema(description = "Up to 30, and 1 if left out. Each becomes a day, from 2000-01-03 on", examples = "4")
    public @Nullable Integer runs;

    @Schema(description = "The runs' own seeds are drawn from it. 1 if left out", examples = "1")
    public @Nullable Long seed;

    @Schema(
            description = "Simulated first and left out of the data: 5 to 600. If left out, the time to fill the road",
            examples = "60")
    public @Nullable Integer warmUpMinutes;

    @Schema(description = "The warm-up's demand; the first hour's if left out", examples = "2120")
    public @Nullable Double warmUpVph;

    @Schema(description = "Wherever speedLimits gives no other: 20 to 200, and 120 if left out", examples = "120")
    public @Nullable Double speedLimitKmh;

    @Schema(description = "From 0 to 1, and 0.1 if left out", examples = "0.1")
    public @Nullable Double truckShare;

    @Schema(description = "100 to 120 if left out")
    public @Nullable SpeedRange carSpeedKmh;

    @Schema(description = "80 to 100 if left out")
    public @Nullable SpeedRange truckSpeedKmh;

    public @Nullable List<LaneChange> laneChanges;
    public @Nullable List<SpeedLimit> speedLimits;
    public @Nullable List<Ramp> ramps;
    public @Nullable List<Closure> closures;
}
