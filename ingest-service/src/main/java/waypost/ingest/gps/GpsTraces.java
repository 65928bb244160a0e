package waypost.ingest.gps;

import java.util.List;
import waypost.ingest.readings.FlowUnit;
import waypost.ingest.readings.Origin;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.Intake;
import waypost.ingest.traffic.TrafficFile;
import waypost.ingest.traffic.TrafficFormat;

/** Vehicles' GPS traces, in tables or GPX files. Their speeds come from their places and times, never from a speed column. */
public final class GpsTraces implements TrafficFormat {
    static final String FORMAT = "GPS traces";

    @Override
    public List<String> columnNames() {
        return TraceTable.COLUMN_NAMES;
    }

    @Override
    public boolean recognises(TrafficFile file, Intake intake) {
        return GpxTraces.recognises(file) || TraceTable.recognises(file, intake.answers());
    }

    @Override
    public void read(List<TrafficFile> files, Intake intake) {
        var fixes = new Fixes(intake);
        Upload first = files.get(0).upload();
        // All files' vehicles share the cells, so the readings count under the first.
        Origin origin = intake.begin(first, FORMAT, "places and times", FlowUnit.COUNT);
        for (TrafficFile file : files) {
            if (GpxTraces.recognises(file)) {
                GpxTraces.read(file.upload(), fixes);
            } else {
                TraceTable.read(file.table(), fixes, intake);
            }
        }
        files.stream().skip(1).forEach(file -> intake.begin(file.upload(), FORMAT, "places and times", null));
        fixes.finish(first, origin);
    }
}
