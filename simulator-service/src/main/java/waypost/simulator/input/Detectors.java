package waypost.simulator.input;

import java.io.IOException;
import java.nio.file.Path;
import waypost.job.run.Scenario;

/**
 * Gives each cell a loop of no length in every lane at its midpoint, and a detector that times each vehicle from the
 * cell's start to its end. A detector's id starts with its cell's index.
 */
final class Detectors {
    /** Debian's SUMO aborts if a vehicle stands with its tail exactly on a line, which round numbers make likely. */
    private static final double OFF_ROUND_M = 0.0137;

    private Detectors() {}

    static void write(Path path, Scenario scenario, Layout layout) throws IOException {
        try (var file = new XmlFile(path, "additional")) {
            for (int cell = 0; cell < scenario.cellCount(); cell++) {
                Edge edge = layout.edges().get(layout.nearestNode(Layout.midpointM(scenario, cell)) - 1);
                for (String lane : edge.laneIds()) {
                    addLoop(file, cell + "_" + lane, lane, edge.lengthM());
                }
                // An open entry lets vehicles come from a ramp inside the cell. They are not timed.
                file.open(
                        "entryExitDetector",
                        "id",
                        cell,
                        "period",
                        Scenario.INTERVAL_S,
                        "file",
                        SumoInput.CROSSINGS,
                        "openEntry",
                        true);
                addLine(file, "detEntry", layout, scenario.cellBordersM().get(cell));
                addLine(file, "detExit", layout, scenario.cellBordersM().get(cell + 1));
                file.end();
            }
        }
    }

    private static void addLoop(XmlFile file, String id, String lane, double atM) throws IOException {
        file.add(
                "inductionLoop",
                "id",
                id,
                "lane",
                lane,
                "pos",
                atM,
                "friendlyPos",
                true,
                "period",
                Scenario.INTERVAL_S,
                "file",
                SumoInput.LOOPS);
    }

    private static void addLine(XmlFile file, String element, Layout layout, double borderM) throws IOException {
        double atM = borderM + OFF_ROUND_M;
        Edge edge = layout.edgeAt(atM);
        for (String lane : edge.laneIds()) {
            file.add(element, "lane", lane, "pos", atM - edge.fromM(), "friendlyPos", true);
        }
    }
}
