package waypost.ingest.corridor;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import waypost.ingest.gis.Crs;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.RoadChoice;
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
    @Schema(examples = "S12", required = true, maxLength = Fields.LONGEST_NAME)
    public @Nullable String name;

    @RestForm
    @Schema(
            description = "The pile at which traffic enters. A list of stations or segments can give both ends",
            examples = "K225+954")
    public @Nullable String start;

    @RestForm
    @Schema(description = "The pile at which traffic leaves", examples = "K248+527")
    public @Nullable String end;

    @RestForm
    @Schema(
            description = "What a bare pile counts in; the file's unit if left out, or else km",
            enumeration = {"km", "mi"})
    public @Nullable String unit;

    @RestForm
    @Schema(description = "From 10 to 5,000; 100 if left out", examples = "100", implementation = Double.class)
    public @Nullable String cellLengthM;

    @RestForm
    @Schema(
            description = "The system of the coordinates: an EPSG code, GCJ-02 or BD-09. WGS84 if left out",
            examples = "EPSG:2274")
    public @Nullable String crs;

    @RestForm
    @Schema(description = "The same for the centreline alone, whatever its file says", examples = "EPSG:2230")
    public @Nullable String centrelineCrs;

    @RestForm
    @Schema(
            description = "The clock of its readings; the file's if left out, or else UTC",
            examples = "America/Los_Angeles")
    public @Nullable String timeZone;

    @RestForm
    @Schema(description = "Which road is meant, where a file holds several, such as 405")
    public @Nullable String road;

    @RestForm
    @Schema(
            description = "Which direction is meant, where a file holds several or does not show it",
            examples = "northbound")
    public @Nullable String direction;

    @RestForm
    @Schema(
            description = "A table of piles and coordinates, or a list of stations or segments",
            implementation = String.class,
            format = "binary")
    public @Nullable List<FileUpload> markers;

    @RestForm
    @Schema(description = "GeoJSON, KML, GPX, a shapefile's parts or a GeoPackage, loose or zipped")
    public @Nullable List<FileUpload> centreline;

    @RestForm
    @Schema(description = "Station equations, each as back = ahead", examples = "K12+000 = K12+300; K20+400 = K20+250")
    public @Nullable String equations;

    @RestForm
    @Schema(
            description = "The same as a table with the columns back and ahead",
            implementation = String.class,
            format = "binary")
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
        request.roadChoice = RoadChoice.of(road, direction);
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
