package waypost.ingest.corridor;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.Crs;
import waypost.ingest.road.Piles;
import waypost.ingest.road.Survey;
import waypost.ingest.road.Unit;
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
    public @Nullable String timeZone;

    @RestForm
    public @Nullable List<FileUpload> markers;

    @RestForm
    public @Nullable List<FileUpload> centreline;

    NewCorridor read() {
        String checkedName = Fields.name(name);
        Unit counted = Fields.choice("unit", unit, Unit.KM);
        double cellM = Fields.optional(cellLengthM)
                .map(text -> Fields.number("cellLengthM", text))
                .orElse(100.0);
        var chainage = new Chainage(
                Piles.parseField("start", start, counted),
                Piles.parseField("end", end, counted),
                Math.round(Fields.between("cellLengthM", cellM, SHORTEST_CELL_M, LONGEST_CELL_M) * 1000),
                counted);
        ZoneId zone = Fields.optional(timeZone).map(CorridorForm::zone).orElse(ZoneId.of("UTC"));
        Survey survey = Survey.read(
                chainage,
                Stream.of(start, end).allMatch(Piles::statesUnit),
                Uploads.findOne(markers).orElse(null),
                Uploads.findOne(centreline).orElse(null),
                Fields.optional(crs).map(Crs::named).orElse(Crs.WGS84));
        return new NewCorridor(checkedName, chainage, zone, survey);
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
