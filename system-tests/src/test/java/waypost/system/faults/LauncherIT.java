package waypost.system.faults;

import java.util.List;
import org.junit.jupiter.api.Test;
import waypost.system.harness.Launcher;

class LauncherIT {
    @Test
    void upRecoversAfterEverythingWasKilled() {
        try (var launcher = new Launcher("launcher")) {
            new FaultRun(launcher.api).assertNoSolveIsLost(5, List.of(Kills.ofEverything(launcher)));
        }
    }
}
