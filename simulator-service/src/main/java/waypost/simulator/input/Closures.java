package waypost.simulator.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import waypost.job.run.Scenario;
import waypost.job.run.Scenario.Blockage;

/** Writes work zones and incidents: left lanes that are shut, and speed limits that hold, for a while. */
final class Closures {
    private Closures() {}

    static void write(Path path, Scenario scenario, Layout layout, int zeroS) throws IOException {
        List<Blockage> closures = scenario.closures().stream()
                .sorted(Comparator.comparingInt(Blockage::beginS))
                .toList();
        try (var file = new XmlFile(path, "additional")) {
            for (int i = 0; i < closures.size(); i++) {
                if (closures.get(i).lanesClosed() > 0) {
                    shutLanes(file, "closure" + i, closures.get(i), layout, zeroS);
                }
            }
            for (Edge edge : layout.edges()) {
                limitSpeed(file, edge, closures, zeroS);
            }
        }
    }

    /** The rerouter only shuts the lanes: it offers no vehicle another route. */
    private static void shutLanes(XmlFile file, String id, Blockage closure, Layout layout, int zeroS)
            throws IOException {
        List<Edge> edges = layout.edgesIn(closure.zone());
        file.open("rerouter", "id", id, "edges", edges.get(0).id(), "probability", 0);
        file.open("interval", "begin", zeroS + closure.beginS(), "end", zeroS + closure.endS());
        for (Edge edge : edges) {
            for (String lane : edge.laneIds().subList(edge.lanes() - closure.lanesClosed(), edge.lanes())) {
                file.add("closingLaneReroute", "id", lane, "allow", "authority");
            }
        }
        file.end();
        file.end();
    }

    private static void limitSpeed(XmlFile file, Edge edge, List<Blockage> inOrder, int zeroS) throws IOException {
        Map<Integer, Double> kmhFromS = new TreeMap<>();
        for (Blockage closure : inOrder) {
            if (closure.speedKmh() != null && closure.zone().contains(edge.middleM())) {
                kmhFromS.put(closure.beginS(), Math.min(closure.speedKmh(), edge.speedKmh()));
                kmhFromS.put(closure.endS(), edge.speedKmh());
            }
        }
        if (!kmhFromS.isEmpty()) {
            file.open("variableSpeedSign", "id", "sign" + edge.number(), "lanes", String.join(" ", edge.laneIds()));
            for (Map.Entry<Integer, Double> step : kmhFromS.entrySet()) {
                file.add("step", "time", zeroS + step.getKey(), "speed", step.getValue() / 3.6);
            }
            file.end();
        }
    }
}
