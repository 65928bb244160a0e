package waypost.ingest.road;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.table.Upload;

/** What a planner's files say about a road: its line from start to end, and the markers that placed it. */
public record Survey(RoadLine line, List<Marker> markers, List<String> warnings) {

    /**
     * Reads markers, a centreline or both.
     *
     * @param endsStateUnit whether the start and end were written so that only one unit fits them
     */
    public static Survey read(
            Chainage chainage, boolean endsStateUnit, @Nullable Upload markers, @Nullable Upload centreline, Crs crs) {
        List<String> warnings = new ArrayList<>();
        List<Marker> chain = List.of();
        RoadLine line;
        if (markers != null) {
            var table = new MarkerTable(markers, chainage.unit());
            if (table.unit() != chainage.unit() && !endsStateUnit) {
                throw Refusal.invalid(
                        "unit",
                        markers.fileName() + " counts its piles in " + table.unit()
                                + ", but the start and end would be read in " + chainage.unit() + ". Set the unit to "
                                + table.unit() + ".");
            }
            chain = MarkerChain.spanning(chainage, table.read(crs, warnings), markers, warnings);
            line = centreline == null
                    ? Calibration.fromMarkers(chainage, chain)
                    : Calibration.fromBoth(chainage, chain, markers, CentrelineFile.read(centreline, crs));
        } else if (centreline != null) {
            line = Calibration.fromCentreline(chainage, CentrelineFile.read(centreline, crs), centreline, warnings);
        } else {
            throw Fields.missing("markers", "a table of piles with their lon and lat, a GeoJSON centreline, or both");
        }
        return new Survey(line.between(0, chainage.lengthMm() / 1000.0), chain, warnings);
    }
}
