package waypost.ingest.survey;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import waypost.ingest.gis.Centreline;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.LonLat;
import waypost.ingest.road.RoadLine;
import waypost.ingest.table.Upload;

/** Lays a corridor's distances onto the map. The piles give every length; markers and centreline only place them. */
final class Calibration {
    private static final double LENGTH_DOUBT = 0.02;
    private static final double LENGTH_MISFIT = 0.2;

    private Calibration() {}

    static RoadLine fromMarkers(Chainage chainage, List<Marker> chain) {
        return new RoadLine(chain.stream().map(Marker::place).toList(), distancesM(chainage, chain));
    }

    /** With no markers, the line's first vertex is the start and its last the end. */
    static RoadLine fromCentreline(Chainage chainage, Centreline line, List<String> warnings) {
        List<LonLat> vertices = line.vertices();
        RoadLine ground = RoadLine.measured(vertices);
        double lengthM = chainage.lengthMm() / 1000.0;
        checkLength(ground.endM(), lengthM, SwappedAxes.hint(vertices, lengthM), line.file(), warnings);
        return new RoadLine(
                vertices,
                Arrays.stream(ground.distancesM())
                        .map(m -> m * lengthM / ground.endM())
                        .toArray());
    }

    /**
     * For markers that only count from their first. Ends within that count cut a part out of it; any others are taken
     * for the piles of the first and last marker.
     */
    static List<Marker> renumber(Chainage chainage, List<Marker> counted, Upload file, List<String> warnings) {
        long wholeMm = counted.get(counted.size() - 1).runMm();
        if (chainage.startMm() < chainage.endMm() && chainage.endMm() <= wholeMm + Chainage.ROUNDING_MM) {
            return counted;
        }
        checkLength(wholeMm / 1000.0, chainage.lengthMm() / 1000.0, "", file, warnings);
        double scale = (chainage.endMm() - chainage.startMm()) / (double) wholeMm;
        Map<Long, Marker> byRun = new LinkedHashMap<>();
        for (Marker marker : counted) {
            long runMm = chainage.startMm() + Math.round(marker.runMm() * scale);
            byRun.put(runMm, new Marker(runMm, marker.place(), marker.row(), marker.label()));
        }
        return List.copyOf(byRun.values());
    }

    private static void checkLength(double lineM, double pilesM, String hint, Upload file, List<String> warnings) {
        double misfit = Math.abs(lineM / pilesM - 1);
        String finding = "the line is " + Words.length(lineM) + " long, but the start and end piles are "
                + Words.length(pilesM) + " apart." + hint;
        if (misfit > LENGTH_MISFIT) {
            throw file.refuse(finding + " Cut the line to the corridor, check the unit, or add markers.");
        }
        if (misfit > LENGTH_DOUBT) {
            warnings.add(
                    file.fileName() + ": " + finding + " Lengths follow the piles; markers would place them better.");
        }
    }

    private static double[] distancesM(Chainage chainage, List<Marker> chain) {
        return chain.stream()
                .mapToDouble(marker -> chainage.distanceOfRunMm(marker.runMm()) / 1000.0)
                .toArray();
    }
}
