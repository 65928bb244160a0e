package waypost.ingest.job;

import jakarta.persistence.PersistenceException;
import jakarta.transaction.RollbackException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.stream.Stream;

/** Tells a fault of the database, which may be gone when the broker delivers a result again, from any other. */
public final class DatabaseFaults {
    private DatabaseFaults() {}

    /** A commit that fails comes wrapped, and is no PersistenceException. */
    public static boolean include(Throwable fault) {
        return Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof PersistenceException
                        || cause instanceof SQLException
                        || cause instanceof RollbackException);
    }
}
