package waypost.ingest.dataset;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import waypost.ingest.corridor.CorridorEntity;
import waypost.ingest.imports.Importer;
import waypost.ingest.refusal.Fields;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.Answers;
import waypost.ingest.traffic.Intake;
import waypost.ingest.traffic.Role;
import waypost.ingest.web.Uploads;

/** The form that makes a dataset: its files, and the answers to any questions about them. */
public class DatasetForm {
    @RestForm
    @Schema(
            description = "The traffic data, with any files that place its stations; loose, gzipped or zipped",
            required = true)
    public @Nullable List<FileUpload> file;

    @RestForm
    @Schema(
            description = "The first file's name if left out",
            examples = "April weekdays",
            maxLength = Fields.LONGEST_NAME)
    public @Nullable String name;

    @RestForm
    @Schema(
            description = "How to read a date such as 3/4/25",
            enumeration = {"mdy", "dmy", "ymd"})
    public @Nullable String dateOrder;

    @RestForm
    @Schema(description = "The day of rows that have only a clock time", examples = "2019-04-01", format = "date")
    public @Nullable String date;

    @RestForm
    @Schema(
            description = "What times that are bare numbers count since midnight",
            enumeration = {"s", "min"})
    public @Nullable String timeUnit;

    @RestForm
    @Schema(
            description = "The unit of the speeds; ms is metres per second",
            enumeration = {"kmh", "mph", "ms"})
    public @Nullable String speedUnit;

    @RestForm
    @Schema(
            description = "Vehicles per interval, or per hour",
            enumeration = {"count", "vph"})
    public @Nullable String flowUnit;

    @RestForm
    @Schema(
            description = "The unit of a simulator's positions that have none",
            enumeration = {"m", "ft"})
    public @Nullable String lengthUnit;

    @RestForm
    @Schema(
            description = "The intervals into which single vehicles' records are gathered; 5 if left out",
            examples = "5",
            implementation = Integer.class)
    public @Nullable String intervalMinutes;

    @RestForm
    @Schema(description = "Which freeway is meant, where a plain table holds several, such as 405")
    public @Nullable String road;

    @RestForm
    @Schema(description = "Which direction is meant, where a plain table holds several", examples = "northbound")
    public @Nullable String direction;

    @RestForm
    @Schema(description = "The heading of a plain table's column for the time, or none", examples = "Start")
    public @Nullable String timeColumn;

    @RestForm
    @Schema(description = "The heading of a plain table's column for the pile, or none", examples = "Position")
    public @Nullable String pileColumn;

    @RestForm
    @Schema(description = "The heading of a plain table's column for the station's name, or none", examples = "Site")
    public @Nullable String stationColumn;

    @RestForm
    @Schema(description = "The heading of a plain table's column for the speed, or none", examples = "Mean")
    public @Nullable String speedColumn;

    @RestForm
    @Schema(description = "The heading of a plain table's column for the flow, or none", examples = "All lanes")
    public @Nullable String flowColumn;

    String checkedName() {
        List<Upload> files = files();
        return Fields.nameOr(
                name, files.get(0).fileName() + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : ""));
    }

    Importer.Import read(CorridorEntity corridor) {
        Map<String, String> answers = new HashMap<>();
        answers.put("dateOrder", dateOrder);
        answers.put("date", date);
        answers.put("timeUnit", timeUnit);
        answers.put("speedUnit", speedUnit);
        answers.put("flowUnit", flowUnit);
        answers.put("lengthUnit", lengthUnit);
        answers.put("intervalMinutes", intervalMinutes);
        answers.put("road", road);
        answers.put("direction", direction);
        answers.put(Role.TIME.field(), timeColumn);
        answers.put(Role.PILE.field(), pileColumn);
        answers.put(Role.STATION.field(), stationColumn);
        answers.put(Role.SPEED.field(), speedColumn);
        answers.put(Role.FLOW.field(), flowColumn);
        return Importer.read(
                files(), new Intake(corridor.chainage(), corridor.line(), corridor.zone(), Answers.of(answers)));
    }

    private List<Upload> files() {
        List<Upload> files = Uploads.list(file);
        if (files.isEmpty()) {
            throw Fields.missing(
                    "file", "your traffic data, such as a table with the columns time, pile and speed_kmh");
        }
        return files;
    }
}
