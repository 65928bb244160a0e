package waypost.system.faults;

import java.util.List;
import java.util.stream.Stream;
import waypost.system.harness.Launcher;
import waypost.system.harness.Part;
import waypost.system.harness.Site;

/** The faults of a {@link FaultRun}: a SIGKILL, and the restart that a cluster or a user would give. */
final class Kills {
    private Kills() {}

    static List<Runnable> ofEachPart(Site site) {
        return Stream.of(site.worker, site.ingest, site.broker, site.database)
                .map(part -> of(site, part))
                .toList();
    }

    static Runnable of(Site site, Part... parts) {
        return () -> {
            Stream.of(parts).forEach(Part::kill);
            site.recover();
        };
    }

    /** The launcher restarts a worker by itself, and ends when any other part dies. */
    static Runnable of(Launcher launcher, String part) {
        return () -> {
            launcher.kill(part);
            if (!part.equals("worker")) {
                launcher.upAgain();
            }
        };
    }

    static Runnable ofEverything(Launcher launcher) {
        return () -> {
            launcher.killAll();
            launcher.upAgain();
        };
    }
}
