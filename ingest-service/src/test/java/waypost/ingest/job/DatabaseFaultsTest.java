package waypost.ingest.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.arc.ArcUndeclaredThrowableException;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.RollbackException;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

class DatabaseFaultsTest {
    @Test
    void aFaultOfTheDatabaseIsKnownHoweverItIsWrapped() {
        assertThat(new RuntimeException[] {
                    new PersistenceException(),
                    new IllegalStateException(new SQLException()),
                    new ArcUndeclaredThrowableException(new RollbackException())
                })
                .allMatch(DatabaseFaults::include);
        assertThat(DatabaseFaults.include(new IllegalStateException(new ArithmeticException())))
                .isFalse();
    }
}
