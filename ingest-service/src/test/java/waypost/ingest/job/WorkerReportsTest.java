package waypost.ingest.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.arc.ArcUndeclaredThrowableException;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.RollbackException;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

class WorkerReportsTest {
    @Test
    void aFaultOfTheDatabaseIsKnownHoweverItIsWrapped() {
        assertThat(new RuntimeException[] {
                    new PersistenceException(),
                    new IllegalStateException(new SQLException()),
                    new ArcUndeclaredThrowableException(new RollbackException())
                })
                .allMatch(WorkerReports::isDatabaseFault);
        assertThat(WorkerReports.isDatabaseFault(new IllegalStateException(new ArithmeticException())))
                .isFalse();
    }
}
