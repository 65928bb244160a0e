package waypost.ingest.survey;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.RoadLine;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;

/** What a planner's files say about a road: its measure, its line from start to end, and the markers that placed it. */
public record Survey(Chainage chainage, RoadLine line, List<Marker> markers, ZoneId zone, List<String> warnings) {
    public static Survey read(SurveyRequest request) {
        return new Surveyor(request).survey();
    }

    /** From a table of markers in WGS84 alone, on a road with no station equation. */
    public static Survey ofMarkers(Chainage chainage, Upload markers, ZoneId zone) {
        List<String> warnings = new ArrayList<>();
        List<Marker> all = new MarkerTable(Table.open(markers, MarkerTable.COLUMN_NAMES), chainage.unit(), null)
                .read(chainage.equations(), warnings);
        List<Marker> chain = MarkerChain.spanning(chainage, all, markers, warnings);
        return of(chainage, Calibration.fromMarkers(chainage, chain), chain, zone, warnings);
    }

    static Survey of(Chainage chainage, RoadLine whole, List<Marker> markers, ZoneId zone, List<String> warnings) {
        RoadLine line = whole.between(0, chainage.lengthMm() / 1000.0);
        SwappedAxes.doubt(line.placeAt(0), zone).ifPresent(warnings::add);
        return new Survey(chainage, line, markers, zone, Words.oneLineEach(warnings));
    }
}
