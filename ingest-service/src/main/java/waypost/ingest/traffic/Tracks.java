package waypost.ingest.traffic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import waypost.ingest.road.Chainage;

/** Follows each vehicle along the corridor, and passes on the runs that go in its direction. */
public final class Tracks {
    /** A run shows its direction once it has come this far; GPS wanders less. */
    private static final double TELLING_MM = 150_000;

    private static final double TURNED_MM = 60_000;
    private static final double LONGEST_SILENCE_S = 180;
    private static final double PARKED_S = 900;
    private static final double FASTEST_MM_PER_S = 250e6 / 3600;
    private static final int MOST_FOLLOWED = 50_000;
    private static final int MOST_WAITING_POINTS = 300;

    private record Point(double epochS, double distanceMm) {}

    private static final class Run {
        /** The points so far, until the run has shown its direction; then the last alone. */
        final List<Point> points = new ArrayList<>();

        boolean forward;
        long waiting;
        Point lastProgress;

        Run(Point first) {
            points.add(first);
            lastProgress = first;
        }

        Point last() {
            return points.get(points.size() - 1);
        }
    }

    private final Edie edie;
    private final double tellingMm;
    private final Map<String, Run> runByVehicle = new LinkedHashMap<>(16, 0.75f, true);
    private long pointsOnRoad;
    private long pointsUsed;

    public Tracks(Edie edie, Chainage chainage) {
        this.edie = edie;
        this.tellingMm = Math.min(TELLING_MM, chainage.lengthMm() / 3.0);
    }

    /** Each vehicle's points must come in time order. A distance of NaN says that it is off the road. */
    public void add(String vehicle, double epochS, double distanceMm) {
        if (Double.isNaN(distanceMm)) {
            runByVehicle.remove(vehicle);
            return;
        }
        pointsOnRoad++;
        Run run = runByVehicle.get(vehicle);
        if (run != null && epochS == run.last().epochS) {
            return;
        }
        if (run == null || !continues(run, epochS, distanceMm)) {
            start(vehicle, new Point(epochS, distanceMm));
            return;
        }
        // A vehicle that stands seems to wander back and forth.
        var point = new Point(epochS, Math.max(distanceMm, run.last().distanceMm));
        if (point.distanceMm - run.lastProgress.distanceMm > TURNED_MM) {
            run.lastProgress = point;
        }
        if (run.points.size() == MOST_WAITING_POINTS) {
            run.points.remove(run.points.size() - 1);
        }
        run.points.add(point);
        run.waiting++;
        if (run.forward || point.distanceMm - run.points.get(0).distanceMm >= tellingMm) {
            passOn(run);
        }
    }

    /** The points on the road that belong to no run in its direction. */
    public long pointsLeftOut() {
        return pointsOnRoad - pointsUsed;
    }

    private static boolean continues(Run run, double epochS, double distanceMm) {
        double seconds = epochS - run.last().epochS;
        double aheadMm = distanceMm - run.last().distanceMm;
        return seconds > 0
                && seconds <= LONGEST_SILENCE_S
                && aheadMm >= -TURNED_MM
                && aheadMm <= FASTEST_MM_PER_S * seconds + TURNED_MM
                && epochS - run.lastProgress.epochS <= PARKED_S;
    }

    private void start(String vehicle, Point first) {
        runByVehicle.put(vehicle, new Run(first));
        if (runByVehicle.size() > MOST_FOLLOWED) {
            runByVehicle.remove(runByVehicle.keySet().iterator().next());
        }
    }

    private void passOn(Run run) {
        for (int i = 1; i < run.points.size(); i++) {
            Point from = run.points.get(i - 1);
            Point to = run.points.get(i);
            edie.add(from.epochS, from.distanceMm, to.epochS, to.distanceMm);
        }
        pointsUsed += run.waiting + (run.forward ? 0 : 1);
        run.waiting = 0;
        run.forward = true;
        run.points.subList(0, run.points.size() - 1).clear();
    }
}
