package waypost.ingest.traffic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import waypost.ingest.road.Chainage;

/** Follows each vehicle along the corridor, and passes on the trips that go in its direction. */
public final class Tracks {
    /** A trip shows its direction once it has come this far; GPS wanders less. */
    private static final double TELLING_MM = 150_000;

    private static final double TURNED_MM = 60_000;
    private static final double LONGEST_SILENCE_S = 180;
    private static final double PARKED_S = 900;
    private static final double FASTEST_MM_PER_S = 250e6 / 3600;
    private static final int MOST_FOLLOWED = 50_000;
    private static final int MOST_WAITING_POINTS = 300;

    private record Point(double epochS, double distanceMm) {}

    private static final class Trip {
        /** The points so far, until the trip has shown its direction; then the last alone. */
        final List<Point> points = new ArrayList<>();

        boolean forward;
        long waiting;
        Point lastProgress;

        Trip(Point first) {
            points.add(first);
            lastProgress = first;
        }

        Point last() {
            return points.get(points.size() - 1);
        }
    }

    private final Edie edie;
    private final double tellingMm;
    private final Map<String, Trip> tripByVehicle = new LinkedHashMap<>(16, 0.75f, true);
    private long pointsOnRoad;
    private long pointsUsed;

    public Tracks(Edie edie, Chainage chainage) {
        this.edie = edie;
        this.tellingMm = Math.min(TELLING_MM, chainage.lengthMm() / 3.0);
    }

    /** Each vehicle's points must come in time order. A distance of NaN says that it is off the road. */
    public void add(String vehicle, double epochS, double distanceMm) {
        if (Double.isNaN(distanceMm)) {
            tripByVehicle.remove(vehicle);
            return;
        }
        pointsOnRoad++;
        Trip trip = tripByVehicle.get(vehicle);
        if (trip != null && epochS == trip.last().epochS) {
            return;
        }
        if (trip == null || !continues(trip, epochS, distanceMm)) {
            start(vehicle, new Point(epochS, distanceMm));
            return;
        }
        // A vehicle that stands seems to wander back and forth.
        var point = new Point(epochS, Math.max(distanceMm, trip.last().distanceMm));
        if (point.distanceMm - trip.lastProgress.distanceMm > TURNED_MM) {
            trip.lastProgress = point;
        }
        if (trip.points.size() == MOST_WAITING_POINTS) {
            trip.points.remove(trip.points.size() - 1);
        }
        trip.points.add(point);
        trip.waiting++;
        if (trip.forward || point.distanceMm - trip.points.get(0).distanceMm >= tellingMm) {
            passOn(trip);
        }
    }

    /** The points on the road that belong to no trip in its direction. */
    public long pointsLeftOut() {
        return pointsOnRoad - pointsUsed;
    }

    private static boolean continues(Trip trip, double epochS, double distanceMm) {
        double seconds = epochS - trip.last().epochS;
        double aheadMm = distanceMm - trip.last().distanceMm;
        return seconds > 0
                && seconds <= LONGEST_SILENCE_S
                && aheadMm >= -TURNED_MM
                && aheadMm <= FASTEST_MM_PER_S * seconds + TURNED_MM
                && epochS - trip.lastProgress.epochS <= PARKED_S;
    }

    private void start(String vehicle, Point first) {
        tripByVehicle.put(vehicle, new Trip(first));
        if (tripByVehicle.size() > MOST_FOLLOWED) {
            tripByVehicle.remove(tripByVehicle.keySet().iterator().next());
        }
    }

    private void passOn(Trip trip) {
        for (int i = 1; i < trip.points.size(); i++) {
            Point from = trip.points.get(i - 1);
            Point to = trip.points.get(i);
            edie.add(from.epochS, from.distanceMm, to.epochS, to.distanceMm);
        }
        pointsUsed += trip.waiting + (trip.forward ? 0 : 1);
        trip.waiting = 0;
        trip.forward = true;
        trip.points.subList(0, trip.points.size() - 1).clear();
    }
}
