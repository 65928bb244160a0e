package waypost.ingest.corridor;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import waypost.ingest.gis.Crs;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Route;
import waypost.ingest.road.Unit;
import waypost.ingest.survey.Survey;
import waypost.ingest.survey.SurveyRequest;
import waypost.ingest.table.Upload;
import waypost.ingest.web.Uploads;

/** The form that makes a corridor. Everything arrives as text, so that each fault gets our own message. */
public class CorridorForm {
    private static final double SHORTEST_CELL_M = 10;
    private static final double LONGEST_CELL_M = 5000;

    @RestForm
    public @Nullable String name;

    @RestForm
    public @Nullable String start;

    @RestForm
    public @Nullable String end;

    @RestForm
    public @Nullable String unit;

    @RestForm
    public @Nullable String cellLengthM;

    @RestForm
    public @Nullable String crs;

    @RestForm
    public @Nullable String centrelineCrs;

    @RestForm
    public @Nullable String timeZone;

    @RestForm
    public @Nullable String road;

    @RestForm
    public @Nullable String direction;

    @RestForm
    public @Nullable List<FileUpload> markers;

    @RestForm
    public @Nullable List<FileUpload> centreline;

    @RestForm
    public @Nullable String equations;

    @RestForm
    public @Nullable List<FileUpload> equationTable;

    NewCorridor read() {
        String checkedName = Fields.name(name);
        var request = new SurveyRequest();
        request.start = Fields.optional(start).orElse(null);
        request.end = Fields.optional(end).orElse(null);
        request.unit = Fields.optional(unit)
                .map(text -> Fields.choice("unit", text, Unit.KM))
                .orElse(null);
        request.cellLengthMm =
                Fields.optional(cellLengthM).map(CorridorForm::cellLengthMm).orElse(request.cellLengthMm);
        request.crs = Fields.optional(crs).map(text -> Crs.named("crs", text)).orElse(null);
        request.centrelineCrs = Fields.optional(centrelineCrs)
                .map(text -> Crs.named("centrelineCrs", text))
                .orElse(null);
        request.zone = Fields.optional(timeZone).map(CorridorForm::zone).orElse(null);
        request.route = Route.of(road, direction);
        request.markers = Uploads.findOne(markers).orElse(null);
        request.centreline = Uploads.list(centreline);
        request.equations = equations().orElse(null);
        return new NewCorridor(checkedName, Survey.read(request));
    }

    private Optional<Upload> equations() {
        Optional<Upload> table = Uploads.findOne(equationTable);
        Optional<Upload> typed = Fields.optional(equations)
                .map(text -> new Upload(
                        "equations",
                        "equations",
                        () -> new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))));
        if (table.isPresent() && typed.isPresent()) {
            throw Refusal.invalid("equations", "Both equations and equationTable are given. Keep one.");
        }
        return table.or(() -> typed);
    }

    private static long cellLengthMm(String text) {
        return Math.round(
                Fields.between("cellLengthM", Fields.number("cellLengthM", text), SHORTEST_CELL_M, LONGEST_CELL_M)
                        * 1000);
    }

    private static ZoneId zone(String text) {
        try {
            return ZoneId.of(text);
        } catch (DateTimeException e) {
            throw Refusal.invalid(
                    "timeZone",
                    "timeZone " + Words.quote(text) + " is not a known time zone. Write it like America/Los_Angeles.");
        }
    }
}
