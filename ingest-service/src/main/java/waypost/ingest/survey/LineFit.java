package waypost.ingest.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import waypost.ingest.gis.Centreline;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.LonLat;
import waypost.ingest.road.RoadLine;
import waypost.ingest.table.Upload;

/** Fits a centreline to markers: it gives the shape, and is stretched between them so that each falls on its own pile. */
final class LineFit {
    private static final double FARTHEST_MARKER_M = 100;
    private static final double LONGEST_DETOUR = 3;
    private static final double SLACK_M = 30;

    /** A point whose distance is known both by the piles and along the line. */
    private record Tie(double pileM, double groundM) {}

    private final Chainage chainage;
    private final Centreline line;
    private final Upload markerFile;

    LineFit(Chainage chainage, Centreline line, Upload markerFile) {
        this.chainage = chainage;
        this.line = line;
        this.markerFile = markerFile;
    }

    RoadLine stretch(List<Marker> chain, List<String> warnings) {
        RoadLine ground = RoadLine.measured(line.vertices());
        if (ground.project(chain.get(0).place()).distanceM()
                > ground.project(chain.get(chain.size() - 1).place()).distanceM()) {
            ground = RoadLine.measured(line.reversed().vertices());
        }
        List<Tie> ties = ties(ground, chain);
        double lengthM = chainage.lengthMm() / 1000.0;
        Tie start = tieAt(0, ties, ground, "start", warnings);
        Tie end = tieAt(lengthM, ties, ground, "end", warnings);
        List<Tie> within = ties.stream()
                .filter(tie -> tie.pileM > 0
                        && tie.pileM < lengthM
                        && tie.groundM > start.groundM
                        && tie.groundM < end.groundM)
                .collect(Collectors.toCollection(ArrayList::new));
        within.add(end);
        List<LonLat> places = new ArrayList<>(List.of(ground.placeAt(start.groundM)));
        DoubleStream.Builder distancesM = DoubleStream.builder().add(0);
        Tie from = start;
        for (Tie to : within) {
            RoadLine part = ground.between(from.groundM, to.groundM);
            double stretch = (to.pileM - from.pileM) / (to.groundM - from.groundM);
            for (int v = 1; v < part.vertices().size(); v++) {
                places.add(part.vertices().get(v));
                distancesM.add(to.pileM - (to.groundM - part.distancesM()[v]) * stretch);
            }
            from = to;
        }
        if (places.size() < 2) {
            throw line.file().refuse("the line does not cover the corridor. Extend it, or check the start and end.");
        }
        return new RoadLine(places, distancesM.build().toArray());
    }

    /** A marker off the corridor may lie past the line's end, which is then taken to go straight on to it. */
    private List<Tie> ties(RoadLine ground, List<Marker> chain) {
        List<Tie> ties = new ArrayList<>();
        for (int i = 0; i < chain.size(); i++) {
            Marker marker = chain.get(i);
            long distanceMm = chainage.distanceOfRunMm(marker.runMm());
            RoadLine.Projection foot = ground.project(marker.place());
            double pastM = ground.overshootM(marker.place(), foot);
            double outsideM = Math.abs(distanceMm - chainage.clampMm(distanceMm)) / 1000.0;
            boolean beyond = outsideM > 0 && pastM != 0;
            if (Math.abs(foot.offsetM()) > FARTHEST_MARKER_M + (beyond ? 2 * outsideM : 0)) {
                throw offTheLine(ground, marker, foot);
            }
            double beyondM = beyond ? Math.copySign(foot.offsetM(), pastM) : 0;
            var tie = new Tie(distanceMm / 1000.0, foot.distanceM() + beyondM);
            if (i > 0) {
                checkStep(ties.get(i - 1), tie, chain.get(i - 1), marker);
            }
            ties.add(tie);
        }
        return ties;
    }

    /** Between two markers by their ratio; past the outermost by the line's own length. */
    private Tie tieAt(double pileM, List<Tie> ties, RoadLine ground, String end, List<String> warnings) {
        Tie before = ties.stream()
                .filter(tie -> tie.pileM <= pileM)
                .reduce((a, b) -> b)
                .orElse(ties.get(0));
        Tie after = ties.stream().filter(tie -> tie.pileM >= pileM).findFirst().orElse(before);
        double ratio = before.equals(after) ? 1 : (after.groundM - before.groundM) / (after.pileM - before.pileM);
        double groundM = before.groundM + (pileM - before.pileM) * ratio;
        double onLineM = Math.max(0, Math.min(ground.endM(), groundM));
        double shortM = Math.abs(groundM - onLineM);
        String finding = "the line stops " + Words.length(shortM) + " short of the " + end + ", "
                + chainage.label(Math.round(pileM * 1000)) + ".";
        if (shortM > FARTHEST_MARKER_M) {
            throw line.file().refuse(finding + " Extend the line, or move the " + end + ".");
        }
        if (shortM > SLACK_M) {
            warnings.add(line.file().fileName() + ": " + finding + " Lengths follow the piles; check the map there.");
        }
        return new Tie(pileM, onLineM);
    }

    private void checkStep(Tie from, Tie to, Marker before, Marker marker) {
        double groundM = to.groundM - from.groundM;
        if (groundM <= 0) {
            throw markerFile.refuse(
                    marker.row(),
                    name(marker) + " is out of order: along the centreline it is not past "
                            + MarkerChain.describe(before) + ". Check their piles and coordinates.");
        }
        if (groundM > LONGEST_DETOUR * (to.pileM - from.pileM) + SLACK_M) {
            throw markerFile.refuse(
                    marker.row(),
                    "from " + MarkerChain.describe(before) + " to " + name(marker) + " the centreline takes "
                            + Words.length(groundM) + ", but their piles are " + Words.length(to.pileM - from.pileM)
                            + " apart. Check the line there.");
        }
    }

    private Refusal offTheLine(RoadLine ground, Marker marker, RoadLine.Projection foot) {
        return markerFile.refuse(
                marker.row(),
                name(marker) + " lies " + Words.length(Math.abs(foot.offsetM())) + " from the centreline. "
                        + (ground.isNear(marker.place().swapped(), FARTHEST_MARKER_M)
                                ? "Longitude and latitude look swapped in one of the two files: swap them back."
                                : "Correct it, check that both files' coordinate systems are given, or extend the line."));
    }

    private static String name(Marker marker) {
        return "marker " + Words.quote(marker.label());
    }
}
