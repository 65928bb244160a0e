package waypost.ingest.upgrade;

import io.quarkus.runtime.configuration.ConfigurationException;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.callback.BaseCallback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;

/** Says why a database with unknown migrations stops the start. Flyway's own advice, to repair it, would hide them. */
public class NewerDatabaseRefusal extends BaseCallback {
    @Override
    public boolean supports(Event event, Context context) {
        return event == Event.BEFORE_VALIDATE;
    }

    @Override
    public void handle(Event event, Context context) {
        for (MigrationInfo migration :
                new Flyway(context.getConfiguration()).info().applied()) {
            if (migration.getState() == MigrationState.FUTURE_SUCCESS) {
                throw new ConfigurationException("The database is from a newer Waypost: it has migration "
                        + migration.getVersion() + ", which this version lacks. Use that Waypost or a later one, or "
                        + "restore a backup. Nothing was changed.");
            }
        }
    }
}
