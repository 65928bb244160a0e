package waypost.ingest.survey;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import waypost.ingest.gis.Crs;
import waypost.ingest.road.RoadChoice;
import waypost.ingest.road.Unit;
import waypost.ingest.table.Upload;

/** What a planner says and sends about a road. Null is a field left empty. */
public final class SurveyRequest {
    public @Nullable String start;
    public @Nullable String end;
    public @Nullable Unit unit;
    public long cellLengthMm = 100_000;
    public @Nullable Crs crs;
    public @Nullable Crs centrelineCrs;
    public @Nullable ZoneId zone;
    public RoadChoice roadChoice = RoadChoice.UNSTATED;
    public @Nullable Upload markers;
    public List<Upload> centreline = List.of();
    public @Nullable Upload equations;
}
