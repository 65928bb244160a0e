package waypost.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import waypost.system.harness.Api;
import waypost.system.harness.Road;
import waypost.system.harness.Site;

class SeparatePartsIT {
    @Test
    void aSolveEndsWithALegalPlan() {
        try (var site = new Site("separate-parts")) {
            Api api = site.api;
            String id = api.submit(api.createDataset(Road.SMALL), 0.5);
            assertThat(api.events(id).map(Api::statusOf)).endsWith("done");
            api.assertEndsWithLegalPlan(id, "done");
        }
    }
}
