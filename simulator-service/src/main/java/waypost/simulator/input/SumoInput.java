package waypost.simulator.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import waypost.job.run.Scenario;

/** Writes all that netconvert and SUMO read, their options included, so that each takes one file's name. */
public final class SumoInput {
    public static final String NETCONVERT_OPTIONS = "road.netccfg";
    public static final String SUMO_OPTIONS = "run.sumocfg";
    public static final String LOOPS = "loops.xml.gz";
    public static final String CROSSINGS = "crossings.xml.gz";
    public static final String MINUTES = "minutes.xml";
    public static final String TOTALS = "totals.xml";

    private static final String NODES = "road.nod.xml";
    private static final String EDGES = "road.edg.xml";
    private static final String CONNECTIONS = "road.con.xml";
    private static final String NETWORK = "road.net.xml";
    private static final String ROUTES = "vehicles.rou.xml";
    private static final String DETECTORS = "detectors.add.xml";
    private static final String CLOSURES = "closures.add.xml";

    private SumoInput() {}

    /** When the warm-up ends on SUMO's clock: at the start of one of the detectors' intervals. */
    public static int zeroS(Scenario scenario) {
        return -Math.floorDiv(-scenario.warmUpS(), Scenario.INTERVAL_S) * Scenario.INTERVAL_S;
    }

    public static void write(Scenario scenario, Path folder) throws IOException {
        var layout = new Layout(scenario);
        new Network(scenario, layout).write(folder.resolve(NODES), folder.resolve(EDGES), folder.resolve(CONNECTIONS));
        new Routes(scenario, layout).write(folder.resolve(ROUTES), zeroS(scenario));
        Detectors.write(folder.resolve(DETECTORS), scenario, layout);
        Closures.write(folder.resolve(CLOSURES), scenario, layout, zeroS(scenario));
        writeOptions(
                folder.resolve(NETCONVERT_OPTIONS),
                Map.ofEntries(
                        Map.entry("node-files", NODES),
                        Map.entry("edge-files", EDGES),
                        Map.entry("connection-files", CONNECTIONS),
                        Map.entry("output-file", NETWORK),
                        // Junctions then have no length, and the edges' lengths are those of the piles.
                        Map.entry("no-internal-links", true),
                        Map.entry("no-turnarounds", true)));
        writeOptions(
                folder.resolve(SUMO_OPTIONS),
                Map.ofEntries(
                        Map.entry("net-file", NETWORK),
                        Map.entry("route-files", ROUTES),
                        Map.entry("additional-files", DETECTORS + "," + CLOSURES),
                        Map.entry("end", zeroS(scenario) + scenario.hours() * Scenario.HOUR_S),
                        Map.entry("seed", scenario.seed()),
                        // Else vehicles enter only at whole seconds, fewer than the road can carry.
                        Map.entry("extrapolate-departpos", true),
                        // One that is put back further on gives false crossing times, or makes Debian's SUMO abort.
                        Map.entry("time-to-teleport.remove", true),
                        Map.entry("collision.action", "remove"),
                        Map.entry("summary-output", MINUTES),
                        Map.entry("summary-output.period", 60),
                        Map.entry("statistic-output", TOTALS),
                        Map.entry("xml-validation.net", "never"),
                        Map.entry("xml-validation.routes", "never")));
    }

    private static void writeOptions(Path path, Map<String, Object> own) throws IOException {
        Map<String, Object> options = new TreeMap<>(own);
        // Validation could fetch a schema from the internet.
        options.putAll(Map.of("xml-validation", "never", "no-warnings", true, "precision", 4));
        try (var file = new XmlFile(path, "configuration")) {
            for (Map.Entry<String, Object> option : options.entrySet()) {
                file.add(option.getKey(), "value", option.getValue());
            }
        }
    }
}
