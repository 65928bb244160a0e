package waypost.ingest.solve;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import waypost.core.plan.Plan;
import waypost.core.score.Ranges;
import waypost.ingest.corridor.CorridorEntity;
import waypost.ingest.dataset.DatasetEntity;
import waypost.ingest.refusal.Refusal;

/** A solve and the state of its job. */
@Entity
@Table(name = "solve")
@DynamicUpdate
public class SolveEntity extends JobEntity {
    private static final int MOST_CONVERGENCE_POINTS = 200;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public DatasetEntity dataset;

    public @Nullable UUID adjustedFromId;
    public @Nullable UUID studyId;
    public String name;

    @JdbcTypeCode(SqlTypes.JSON)
    public Setup setup;

    @JdbcTypeCode(SqlTypes.JSON)
    public @Nullable Plan plan;

    @JdbcTypeCode(SqlTypes.JSON)
    public @Nullable Ranges ranges;

    /** The best layout for the same sensors parked. */
    @JdbcTypeCode(SqlTypes.JSON)
    public @Nullable List<Integer> parkedCells;

    @JdbcTypeCode(SqlTypes.JSON)
    public @Nullable Evaluation evaluation;

    @JdbcTypeCode(SqlTypes.JSON)
    public List<ConvergencePoint> convergence;

    @Column(name = "elapsed_s")
    public double elapsedS;

    public static SolveEntity create(DatasetEntity dataset, String name, Setup setup) {
        var solve = new SolveEntity();
        solve.id = UUID.randomUUID();
        solve.dataset = dataset;
        solve.name = name;
        solve.setup = setup;
        solve.convergence = List.of();
        solve.createdAt = Instant.now();
        solve.requeue();
        solve.persistAndFlush();
        return solve;
    }

    public static SolveEntity get(UUID id) {
        return SolveEntity.<SolveEntity>findByIdOptional(id).orElseThrow(() -> Refusal.notFound("solve", id));
    }

    /** Takes a plan as the best so far. */
    public void advance(Plan best, double atS) {
        plan = best;
        elapsedS = Math.max(elapsedS, atS);
        List<ConvergencePoint> points = new ArrayList<>();
        int stride = convergence.size() < MOST_CONVERGENCE_POINTS ? 1 : 2;
        for (int i = 0; i < convergence.size(); i += stride) {
            points.add(convergence.get(i));
        }
        double errorS = best.net() == null ? best.errorS() : best.net().errorS();
        points.add(new ConvergencePoint(elapsedS, best.value(), errorS / best.cells().length));
        convergence = points;
    }

    public Plan getPlanOrRefuse() {
        if (plan == null) {
            throw Refusal.conflict(
                    status.hasEnded()
                            ? "This solve ended without a plan. Solve again."
                            : "This solve has no plan yet. Ask again in a moment.");
        }
        return plan;
    }

    public CorridorEntity corridor() {
        return dataset.corridor;
    }
}
