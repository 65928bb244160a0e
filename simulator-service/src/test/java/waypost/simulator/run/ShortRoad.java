package waypost.simulator.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import waypost.job.run.Scenario;
import waypost.job.run.Scenario.Blockage;
import waypost.job.run.Scenario.Fleet;
import waypost.job.run.Scenario.Junction;
import waypost.job.run.Scenario.Lanes;
import waypost.job.run.Scenario.Limit;

/** Twenty cells of 100 m, with a steady demand. */
final class ShortRoad {
    static final int CELLS = 20;

    final List<Lanes> laneChanges = new ArrayList<>();
    final List<Limit> speedLimits = new ArrayList<>();
    final List<Junction> ramps = new ArrayList<>();
    final List<Blockage> closures = new ArrayList<>();
    Fleet fleet = new Fleet(0.1, 100, 120, 80, 100);
    int hours = 1;
    int seed = 1;
    private final double demandVph;

    ShortRoad(double demandVph) {
        this.demandVph = demandVph;
    }

    void addRamp(boolean exit, double atM, double vph) {
        ramps.add(new Junction(exit, atM, Collections.nCopies(hours + 1, vph)));
    }

    Scenario scenario() {
        return new Scenario(
                IntStream.rangeClosed(0, CELLS).mapToObj(cell -> cell * 100.0).toList(),
                2,
                120,
                laneChanges,
                speedLimits,
                ramps,
                closures,
                Collections.nCopies(hours + 1, demandVph),
                420,
                fleet,
                seed);
    }
}
