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
    public @Nullable List<FileUpload> file;

    @RestForm
    public @Nullable String name;

    @RestForm
    @Schema(description = "mdy, dmy or ymd")
    public @Nullable String dateOrder;

    @RestForm
    @Schema(description = "The day of rows that have only a clock time, such as 2019-04-01")
    public @Nullable String date;

    @RestForm
    @Schema(description = "s or min, for times that are bare numbers")
    public @Nullable String timeUnit;

    @RestForm
    @Schema(description = "kmh, mph or ms")
    public @Nullable String speedUnit;

    @RestForm
    @Schema(description = "count, for vehicles per interval, or vph")
    public @Nullable String flowUnit;

    @RestForm
    @Schema(description = "m or ft, for a simulator's positions that have no unit")
    public @Nullable String lengthUnit;

    @RestForm
    @Schema(description = "The intervals into which single vehicles' records are gathered; 5 if left out")
    public @Nullable String intervalMinutes;

    @RestForm
    public @Nullable String timeColumn;

    @RestForm
    public @Nullable String pileColumn;

    @RestForm
    public @Nullable String stationColumn;

    @RestForm
    public @Nullable String speedColumn;

    @RestForm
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
