package waypost.simulator.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import waypost.job.run.Scenario;
import waypost.job.run.Scenario.Blockage;
import waypost.job.run.Scenario.Junction;
import waypost.job.run.Scenario.Lanes;
import waypost.job.run.Scenario.Limit;
import waypost.job.run.Scenario.Zone;

/**
 * The road as a chain of edges. Node n is the start of edge n.
 *
 * <p>An edge ends at every cell's midpoint, where the loops lie. A loop in mid-edge would count a vehicle that changes
 * lanes over it twice, and take the rest of its passage for a very high speed.
 */
final class Layout {
    /** Lets vehicles sort themselves into lanes and speeds before the first cell. */
    private static final double LEAD_IN_M = 1000;

    private static final double RUN_OUT_M = 500;
    private static final double ACCELERATION_LANE_M = 250;
    private static final double DECELERATION_LANE_M = 200;
    private static final double SHORTEST_EDGE_M = 2;

    private final List<Double> nodesM;
    private final List<Edge> edges = new ArrayList<>();

    Layout(Scenario scenario) {
        nodesM = List.copyOf(cut(scenario));
        for (int i = 0; i + 1 < nodesM.size(); i++) {
            double middleM = (nodesM.get(i) + nodesM.get(i + 1)) / 2;
            edges.add(new Edge(
                    i,
                    nodesM.get(i),
                    nodesM.get(i + 1),
                    scenario.lanesAt(middleM),
                    scenario.ramps().stream().anyMatch(ramp -> laneOf(ramp).contains(middleM)),
                    scenario.speedLimits().stream()
                            .filter(limit -> limit.zone().contains(middleM))
                            .mapToDouble(Limit::speedKmh)
                            .findFirst()
                            .orElse(scenario.speedLimitKmh())));
        }
    }

    static double midpointM(Scenario scenario, int cell) {
        return (scenario.cellBordersM().get(cell) + scenario.cellBordersM().get(cell + 1)) / 2;
    }

    List<Edge> edges() {
        return edges;
    }

    List<Edge> edgesIn(Zone zone) {
        return edges.stream().filter(edge -> zone.contains(edge.middleM())).toList();
    }

    /** The edge that holds a place; at a node, the one that starts there. */
    Edge edgeAt(double atM) {
        int found = Collections.binarySearch(nodesM, atM);
        return edges.get(found >= 0 ? found : -found - 2);
    }

    int nearestNode(double atM) {
        Edge edge = edgeAt(atM);
        return atM <= edge.middleM() ? edge.number() : edge.number() + 1;
    }

    private static NavigableSet<Double> cut(Scenario scenario) {
        double lengthM = scenario.cellBordersM().get(scenario.cellCount());
        NavigableSet<Double> cutsM = new TreeSet<>(List.of(-LEAD_IN_M, lengthM + RUN_OUT_M));
        for (int cell = 0; cell < scenario.cellCount(); cell++) {
            cutsM.add(midpointM(scenario, cell));
        }
        Stream.of(
                        scenario.ramps().stream().map(Layout::laneOf),
                        scenario.laneChanges().stream().map(Lanes::zone),
                        scenario.speedLimits().stream().map(Limit::zone),
                        scenario.closures().stream().map(Blockage::zone))
                .flatMap(zones -> zones)
                .flatMap(zone -> Stream.of(zone.fromM(), zone.toM()))
                .forEachOrdered(atM -> {
                    if (cutsM.subSet(atM - SHORTEST_EDGE_M, false, atM + SHORTEST_EDGE_M, false)
                            .isEmpty()) {
                        cutsM.add(atM);
                    }
                });
        return cutsM;
    }

    private static Zone laneOf(Junction ramp) {
        return ramp.exit()
                ? new Zone(ramp.atM() - DECELERATION_LANE_M, ramp.atM())
                : new Zone(ramp.atM(), ramp.atM() + ACCELERATION_LANE_M);
    }
}
