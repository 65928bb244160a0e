package waypost.simulator.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import waypost.job.run.Scenario;
import waypost.job.run.Scenario.Junction;

/** Writes netconvert's input: a straight road whose lanes come and go on the left, with its ramps on the right. */
final class Network {
    private static final double RAMP_M = 300;
    private static final double RAMP_ASIDE_M = 50;
    private static final double RAMP_KMH = 80;

    private final Layout layout;
    private final List<Junction> ramps;
    private final Map<Integer, String> exitByNode = new HashMap<>();
    private final Map<Integer, String> entranceByNode = new HashMap<>();

    Network(Scenario scenario, Layout layout) {
        this.layout = layout;
        this.ramps = scenario.ramps();
        for (int i = 0; i < ramps.size(); i++) {
            Junction ramp = ramps.get(i);
            (ramp.exit() ? exitByNode : entranceByNode).put(layout.nearestNode(ramp.atM()), rampId(i));
        }
    }

    static String rampId(int index) {
        return "r" + index;
    }

    void write(Path nodeFile, Path edgeFile, Path connectionFile) throws IOException {
        List<Edge> main = layout.edges();
        try (var nodes = new XmlFile(nodeFile, "nodes");
                var edges = new XmlFile(edgeFile, "edges");
                var connections = new XmlFile(connectionFile, "connections")) {
            addNode(nodes, nodeId(0), main.get(0).fromM(), 0);
            for (Edge edge : main) {
                String end = nodeId(edge.number() + 1);
                addNode(nodes, end, edge.toM(), 0);
                addEdge(edges, edge.id(), nodeId(edge.number()), end, edge.lanes(), edge.lengthM(), edge.speedKmh());
            }
            for (int i = 0; i < ramps.size(); i++) {
                addRamp(nodes, edges, rampId(i), ramps.get(i));
            }
            for (int node = 1; node < main.size(); node++) {
                connect(connections, main.get(node - 1), main.get(node));
            }
        }
    }

    private void addRamp(XmlFile nodes, XmlFile edges, String id, Junction ramp) throws IOException {
        int node = layout.nearestNode(ramp.atM());
        double speedKmh = Math.min(RAMP_KMH, layout.edges().get(node).speedKmh());
        addNode(nodes, id, ramp.atM() + (ramp.exit() ? RAMP_M : -RAMP_M), -RAMP_ASIDE_M);
        addEdge(edges, id, ramp.exit() ? nodeId(node) : id, ramp.exit() ? id : nodeId(node), 1, RAMP_M, speedKmh);
    }

    /** No two lanes flow into one, so all merging is by changing lanes, and no node needs a right of way. */
    private void connect(XmlFile file, Edge before, Edge after) throws IOException {
        for (int lane = 0; lane < Math.min(before.mainLanes(), after.mainLanes()); lane++) {
            addConnection(file, before.id(), before.laneIndex(lane), after.id(), after.laneIndex(lane));
        }
        String exit = exitByNode.get(after.number());
        String entrance = entranceByNode.get(after.number());
        if (exit != null) {
            addConnection(file, before.id(), 0, exit, 0);
        }
        if (entrance != null) {
            addConnection(file, entrance, 0, after.id(), 0);
        } else if (after.rampLane()) {
            addConnection(file, before.id(), 0, after.id(), 0);
        }
    }

    private static String nodeId(int node) {
        return "n" + node;
    }

    private static void addNode(XmlFile file, String id, double xM, double yM) throws IOException {
        file.add("node", "id", id, "x", xM, "y", yM, "type", "unregulated");
    }

    private static void addEdge(
            XmlFile file, String id, String from, String to, int lanes, double lengthM, double speedKmh)
            throws IOException {
        file.add(
                "edge",
                "id",
                id,
                "from",
                from,
                "to",
                to,
                "numLanes",
                lanes,
                "length",
                lengthM,
                "speed",
                speedKmh / 3.6);
    }

    private static void addConnection(XmlFile file, String from, int fromLane, String to, int toLane)
            throws IOException {
        file.add("connection", "from", from, "fromLane", fromLane, "to", to, "toLane", toLane);
    }
}
