package waypost.simulator.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import waypost.job.run.Scenario;
import waypost.simulator.input.Trips.Driver;
import waypost.simulator.input.Trips.Trip;

/** Writes the vehicles, each type and route before its first use. Drivers keep SUMO's default behaviour. */
final class Routes {
    private static final double CAR_M = 5;
    private static final double TRUCK_M = 12;

    private final Scenario scenario;
    private final Layout layout;
    private final Set<String> written = new HashSet<>();

    Routes(Scenario scenario, Layout layout) {
        this.scenario = scenario;
        this.layout = layout;
    }

    void write(Path path, int zeroS) throws IOException {
        try (var file = new XmlFile(path, "routes")) {
            int id = 0;
            for (Trip trip : Trips.draw(scenario)) {
                addVehicle(file, id++, zeroS + trip.departS(), type(file, trip.driver()), route(file, trip));
            }
        }
    }

    /** A vehicle enters at the speed of the traffic there, so that entering is itself no bottleneck. */
    private static void addVehicle(XmlFile file, int id, int departS, String type, String route) throws IOException {
        file.add(
                "vehicle",
                "id",
                id,
                "depart",
                departS,
                "type",
                type,
                "route",
                route,
                "departLane",
                "best",
                "departSpeed",
                "avg");
    }

    private String type(XmlFile file, Driver driver) throws IOException {
        String vehicleClass = driver.truck() ? "truck" : "passenger";
        String id = vehicleClass + driver.desiredKmh();
        if (written.add(id)) {
            double lengthM = driver.truck() ? TRUCK_M : CAR_M;
            double speedMps = driver.desiredKmh() / 3.6;
            file.add("vType", "id", id, "vClass", vehicleClass, "length", lengthM, "maxSpeed", speedMps, "speedDev", 0);
        }
        return id;
    }

    private String route(XmlFile file, Trip trip) throws IOException {
        String id = "from" + trip.entrance() + "to" + trip.exit();
        if (written.add(id)) {
            boolean enters = trip.entrance() != Trips.MAIN_LINE;
            boolean leaves = trip.exit() != Trips.MAIN_LINE;
            List<String> edges = new ArrayList<>();
            if (enters) {
                edges.add(Network.rampId(trip.entrance()));
            }
            layout.edges()
                    .subList(
                            enters ? nodeOf(trip.entrance()) : 0,
                            leaves ? nodeOf(trip.exit()) : layout.edges().size())
                    .forEach(edge -> edges.add(edge.id()));
            if (leaves) {
                edges.add(Network.rampId(trip.exit()));
            }
            file.add("route", "id", id, "edges", String.join(" ", edges));
        }
        return id;
    }

    private int nodeOf(int ramp) {
        return layout.nearestNode(scenario.ramps().get(ramp).atM());
    }
}
