package waypost.simulator.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import waypost.job.run.Scenario;
import waypost.job.run.Scenario.Fleet;
import waypost.job.run.Scenario.Junction;

/** Draws a run's vehicles. Each hour has exactly its volumes; the moments, the drivers and who leaves where are random. */
final class Trips {
    /** Stands for a ramp's index at either end of the main line. */
    static final int MAIN_LINE = -1;

    record Driver(boolean truck, int desiredKmh) {}

    /** {@code departS} counts from the end of the warm-up. */
    record Trip(int departS, Driver driver, int entrance, int exit) {}

    private final Scenario scenario;
    private final Random random;
    private final List<Trip> trips = new ArrayList<>();

    private Trips(Scenario scenario) {
        this.scenario = scenario;
        this.random = new Random(scenario.seed());
    }

    /** In the order of their departure. */
    static List<Trip> draw(Scenario scenario) {
        var drawing = new Trips(scenario);
        drawing.drawPhase(0, -scenario.warmUpS(), scenario.warmUpS());
        for (int hour = 0; hour < scenario.hours(); hour++) {
            drawing.drawPhase(hour + 1, hour * Scenario.HOUR_S, Scenario.HOUR_S);
        }
        drawing.trips.sort(Comparator.comparingInt(Trip::departS));
        return drawing.trips;
    }

    private void drawPhase(int phase, int fromS, int lengthS) {
        List<Trip> onRoad = new ArrayList<>();
        for (int i = count(scenario.demandVph().get(phase), lengthS); i > 0; i--) {
            onRoad.add(new Trip(fromS + random.nextInt(lengthS), drawDriver(), MAIN_LINE, MAIN_LINE));
        }
        for (int index = 0; index < scenario.ramps().size(); index++) {
            Junction ramp = scenario.ramps().get(index);
            int count = count(ramp.volumeVph().get(phase), lengthS);
            if (ramp.exit()) {
                leave(onRoad, index, count);
            } else {
                for (int i = 0; i < count; i++) {
                    onRoad.add(new Trip(fromS + random.nextInt(lengthS), drawDriver(), index, MAIN_LINE));
                }
            }
        }
        trips.addAll(onRoad);
    }

    private void leave(List<Trip> onRoad, int exit, int count) {
        Collections.shuffle(onRoad, random);
        List<Trip> leaving = onRoad.subList(0, Math.min(count, onRoad.size()));
        leaving.forEach(trip -> trips.add(new Trip(trip.departS, trip.driver, trip.entrance, exit)));
        leaving.clear();
    }

    private Driver drawDriver() {
        Fleet fleet = scenario.fleet();
        return random.nextDouble() < fleet.truckShare()
                ? new Driver(true, random.nextInt(fleet.truckMinKmh(), fleet.truckMaxKmh() + 1))
                : new Driver(false, random.nextInt(fleet.carMinKmh(), fleet.carMaxKmh() + 1));
    }

    private static int count(double vph, int seconds) {
        return (int) Math.round(vph * seconds / Scenario.HOUR_S);
    }
}
