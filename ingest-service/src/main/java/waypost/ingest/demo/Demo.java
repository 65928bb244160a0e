package waypost.ingest.demo;

import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Loads two corridors into a new database, once, so that the first screen is never empty. */
@ApplicationScoped
class Demo {
    private final PapersRoad papersRoad;
    private final RoadWorks roadWorks;

    Demo(PapersRoad papersRoad, RoadWorks roadWorks) {
        this.papersRoad = papersRoad;
        this.roadWorks = roadWorks;
    }

    /** All in one transaction: the demo is whole or absent, and a second replica waits and then finds the step taken. */
    @Transactional
    void loadOnce(
            @Observes StartupEvent start,
            @ConfigProperty(name = "waypost.demo") boolean wanted,
            EntityManager database) {
        if (wanted
                && database.createNativeQuery("insert into setup_step values ('demo') on conflict do nothing")
                                .executeUpdate()
                        == 1) {
            Log.info("Loading the demo");
            papersRoad.load();
            // The page opens on the newest corridor.
            roadWorks.load();
        }
    }
}
