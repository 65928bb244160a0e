package waypost.ingest.solve;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.UUID;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.hibernate.Session;
import waypost.core.file.ProblemFile;
import waypost.core.problem.Problem;
import waypost.ingest.refusal.Refusal;

/** Keeps each solve's problems as gzipped problem files, and the ones in use parsed. It works in the caller's transaction. */
@ApplicationScoped
public class ProblemStore {
    /** Cells times periods times days, at 24 to 32 bytes each. */
    private static final long MOST_CACHED_VALUES = 8_000_000;

    private record Key(UUID solveId, ProblemRole role) {}

    private final Session session;
    // A stored problem never changes, so no replica's cache can be stale.
    private final Cache<Key, Problem> parsed = Caffeine.newBuilder()
            .maximumWeight(MOST_CACHED_VALUES)
            .<Key, Problem>weigher((key, problem) -> problem.cellCount()
                    * problem.periodCount()
                    * problem.samples().size())
            .expireAfterAccess(Duration.ofMinutes(10))
            .build();

    ProblemStore(Session session) {
        this.session = session;
    }

    public void store(UUID solveId, ProblemRole role, Problem problem) {
        session.createNativeMutationQuery("insert into solve_problem (solve_id, role, gzipped) values (?1, ?2, ?3)")
                .setParameter(1, solveId)
                .setParameter(2, role.name())
                .setParameter(3, gzip(problem))
                .executeUpdate();
        parsed.put(new Key(solveId, role), problem);
    }

    public void copy(UUID fromSolveId, UUID toSolveId) {
        session.createNativeMutationQuery(
                        "insert into solve_problem (solve_id, role, gzipped) select ?1, role, gzipped from solve_problem where solve_id = ?2")
                .setParameter(1, toSolveId)
                .setParameter(2, fromSolveId)
                .executeUpdate();
    }

    public byte[] getGzipped(UUID solveId, ProblemRole role) {
        return session.createNativeQuery(
                        "select gzipped from solve_problem where solve_id = ?1 and role = ?2", byte[].class)
                .setParameter(1, solveId)
                .setParameter(2, role.name())
                .uniqueResultOptional()
                .orElseThrow(() -> Refusal.notFound("solve", solveId));
    }

    public Problem get(UUID solveId, ProblemRole role) {
        return parsed.get(new Key(solveId, role), key -> {
            try {
                return ProblemFile.read(new ByteArrayInputStream(getGzipped(solveId, role)), "the stored problem");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static byte[] gzip(Problem problem) {
        var bytes = new ByteArrayOutputStream();
        try (OutputStream out = new FastGzip(bytes)) {
            ProblemFile.write(problem, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A planner is waiting, and digits pack little better at higher levels. */
    private static final class FastGzip extends GZIPOutputStream {
        FastGzip(OutputStream out) throws IOException {
            super(out, 1 << 16);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
