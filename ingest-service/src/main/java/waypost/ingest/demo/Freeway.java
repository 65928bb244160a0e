package waypost.ingest.demo;

import java.io.InputStream;
import java.time.ZoneId;
import java.util.Objects;
import waypost.ingest.corridor.CorridorEntity;
import waypost.ingest.corridor.NewCorridor;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.Unit;
import waypost.ingest.survey.Survey;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.Answers;
import waypost.ingest.traffic.Intake;

/** The paper's freeway, on which both demos lie, and their files. */
final class Freeway {
    private static final String NOTE =
            "The line follows OpenStreetMap's bridges on the S12 (© OpenStreetMap contributors, ODbL). "
                    + "The piles are approximate, and may be off by a kilometre or two along the road.";
    private static final int CELL_MM = 100_000;

    private Freeway() {}

    static CorridorEntity storeCorridor(String name, long startMm, long endMm) {
        var chainage = new Chainage(startMm, endMm, CELL_MM, Unit.KM);
        Survey survey = Survey.ofMarkers(chainage, file("markers.csv"), ZoneId.of("Asia/Shanghai"));
        CorridorEntity corridor = new NewCorridor(name, survey).store();
        corridor.note = NOTE;
        CorridorEntity.flush();
        return corridor;
    }

    static Intake intake(CorridorEntity corridor) {
        return new Intake(corridor.chainage(), corridor.line(), corridor.zone(), Answers.NONE);
    }

    static Upload file(String name) {
        return new Upload("file", name, () -> open(name));
    }

    static InputStream open(String name) {
        return Objects.requireNonNull(Freeway.class.getResourceAsStream("/demo/" + name));
    }
}
