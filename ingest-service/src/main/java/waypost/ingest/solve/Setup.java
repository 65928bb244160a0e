package waypost.ingest.solve;

import java.util.List;
import waypost.ingest.corridor.Sensor;

/** What a solve was asked, and what the corridor and its data were like at that moment. It never changes. */
public record Setup(
        SolveSettings settings,
        List<Period> periods,
        List<Sensor> fixedSensors,
        boolean hasFlow,
        String truth,
        TruthShares truthShares,
        List<String> warnings) {
    public int[] fixedSensorCells() {
        return fixedSensors.stream().mapToInt(Sensor::cell).toArray();
    }
}
