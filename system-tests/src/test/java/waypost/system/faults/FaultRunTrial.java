package waypost.system.faults;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import waypost.system.harness.Launcher;
import waypost.system.harness.Site;

/** The full fault run. */
class FaultRunTrial {
    private static final int SOLVES = 100;

    @Test
    void underTheLauncher() {
        try (var launcher = new Launcher("fault-run-launcher")) {
            new FaultRun(launcher.api)
                    .assertNoSolveIsLost(
                            SOLVES,
                            List.of(
                                    Kills.of(launcher, "worker"),
                                    Kills.of(launcher, "ingest"),
                                    Kills.of(launcher, "broker"),
                                    Kills.of(launcher, "database"),
                                    Kills.ofEverything(launcher)));
        }
    }

    @Test
    void withSeparatePartsAndTwoWorkers() {
        try (var site = new Site("fault-run-parts")) {
            site.addWorker().awaitReady();
            List<Runnable> faults = new ArrayList<>(Kills.ofEachPart(site));
            faults.add(Kills.of(site, site.database, site.broker, site.ingest, site.worker));
            faults.addAll(Kills.ofEachPart(site));
            new FaultRun(site.api).assertNoSolveIsLost(SOLVES, faults);
        }
    }
}
