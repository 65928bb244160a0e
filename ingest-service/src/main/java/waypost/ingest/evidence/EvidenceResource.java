package waypost.ingest.evidence;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import waypost.core.problem.Problem;
import waypost.ingest.adjust.Draft;
import waypost.ingest.adjust.Drafts;
import waypost.ingest.dataset.DatasetEntity;
import waypost.ingest.dataset.ReadingStore;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.request.Question;
import waypost.ingest.request.SolveRequest;
import waypost.ingest.solve.ProblemRole;
import waypost.ingest.solve.ProblemStore;
import waypost.ingest.solve.SolveEntity;
import waypost.ingest.solve.SolveSettings;

@Path("/api/v1/solves")
@Tag(name = "Evidence")
@Transactional
public class EvidenceResource {
    private static final String OTHER_DATASET =
            "Another dataset of the corridor, to judge on in place of the test days";

    private final ProblemStore problems;
    private final ReadingStore readings;
    private final Drafts drafts;

    EvidenceResource(ProblemStore problems, ReadingStore readings, Drafts drafts) {
        this.problems = problems;
        this.readings = readings;
        this.drafts = drafts;
    }

    @GET
    @Path("{id}/evidence")
    @Operation(summary = "Judge the plan on its test days, or on all days of another dataset of the corridor")
    public Evidence getEvidence(
            @RestPath UUID id, @RestQuery @Parameter(description = OTHER_DATASET) @Nullable UUID datasetId) {
        SolveEntity solve = SolveEntity.get(id);
        int[][] cells = solve.getPlanOrRefuse().cells();
        return exhibit(solve, datasetId).judge(cells, solve.setup.fixedSensors());
    }

    @POST
    @Path("{id}/evidence")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Judge a draft likewise; a single row is a layout that stays put")
    public Evidence judgeDraft(
            @RestPath UUID id,
            @RestQuery @Parameter(description = OTHER_DATASET) @Nullable UUID datasetId,
            Draft draft) {
        SolveEntity solve = SolveEntity.get(id);
        int[][] given = Draft.cellsOf(draft);
        int[][] cells = given.length == 1
                ? Collections.nCopies(solve.setup.periods().size(), given[0]).toArray(int[][]::new)
                : given;
        return exhibit(solve, datasetId).judge(drafts.legal(solve, cells), solve.setup.fixedSensors());
    }

    private Exhibit exhibit(SolveEntity solve, @Nullable UUID datasetId) {
        SolveSettings settings = solve.setup.settings();
        if (datasetId == null || datasetId.equals(solve.dataset.id)) {
            boolean heldOut = !settings.testDays().isEmpty();
            Problem problem = problems.get(solve.id, ProblemRole.ofEvaluation(settings));
            return new Exhibit(
                    solve.dataset, solve.setup, problem, heldOut ? settings.testDays() : settings.fitDays(), heldOut);
        }
        DatasetEntity other = DatasetEntity.get(datasetId);
        if (!other.corridor.id.equals(solve.corridor().id)) {
            throw Refusal.invalid(
                    "datasetId",
                    "The dataset " + Words.quote(other.name) + " is of another corridor. Choose one of this plan's.");
        }
        SolveRequest request = SolveRequest.like(solve.dataset.id, settings);
        request.fitDays = null;
        request.testDays = List.of();
        request.flowWeight = 0.0;
        request.noise = SolveSettings.Noise.EXPECTED;
        Question question = Question.of(
                request, other, solve.setup.fixedSensors(), (first, last) -> readings.list(other.id, first, last));
        if (question.setup().periods().size() != solve.setup.periods().size()) {
            throw Refusal.invalid(
                    "datasetId",
                    "A change of the clock gives " + Words.quote(other.name)
                            + " other periods than the plan's. Choose another dataset.");
        }
        List<String> days = question.setup().settings().fitDays();
        // The same days may have been uploaded twice, perhaps once without dates. Simulated runs only share their
        // made-up dates.
        boolean unseen = other.coverage.simulated()
                || (days.isEmpty() == settings.fitDays().isEmpty() && Collections.disjoint(days, settings.fitDays()));
        return new Exhibit(
                other,
                question.setup(),
                Objects.requireNonNull(question.problems().get(ProblemRole.GIVEN)),
                days,
                unseen);
    }
}
