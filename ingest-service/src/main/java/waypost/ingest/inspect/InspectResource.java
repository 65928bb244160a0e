package waypost.ingest.inspect;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import waypost.ingest.adjust.Draft;
import waypost.ingest.adjust.Drafts;
import waypost.ingest.inspect.Overlay.OverlayKind;
import waypost.ingest.refusal.Fields;
import waypost.ingest.solve.ProblemStore;
import waypost.ingest.solve.SolveEntity;

@Path("/api/v1/solves")
@Tag(name = "Inspecting", description = "What a plan's sensors would report, beside the truth")
@Transactional
public class InspectResource {
    private static final String DAY =
            "One of the solve's days; if left out, the first test day, or else the first fit day";

    private final ProblemStore problems;
    private final Drafts drafts;

    InspectResource(ProblemStore problems, Drafts drafts) {
        this.problems = problems;
        this.drafts = drafts;
    }

    @GET
    @Path("{id}/overlay")
    @Operation(summary = "Get a speed or flow for every period and cell of one day")
    public Overlay getOverlay(
            @RestPath UUID id,
            @RestQuery
                    @Parameter(description = "fused if left out", schema = @Schema(implementation = OverlayKind.class))
                    @Nullable
                    String kind,
            @RestQuery @Parameter(description = DAY, example = "2019-04-01") @Nullable String day) {
        SolveEntity solve = SolveEntity.get(id);
        return overlay(solve, kind, day, solve.plan == null ? null : solve.plan.cells());
    }

    @POST
    @Path("{id}/overlay")
    @Operation(summary = "Get the overlay of a draft")
    public Overlay getDraftOverlay(
            @RestPath UUID id,
            @RestQuery
                    @Parameter(description = "fused if left out", schema = @Schema(implementation = OverlayKind.class))
                    @Nullable
                    String kind,
            @RestQuery @Parameter(description = DAY, example = "2019-04-01") @Nullable String day,
            Draft draft) {
        SolveEntity solve = SolveEntity.get(id);
        return overlay(solve, kind, day, drafts.legal(solve, Draft.cellsOf(draft)));
    }

    @GET
    @Path("{id}/sections")
    @Operation(summary = "List each section's readings, estimates and truth through one day")
    public List<Section> listSections(
            @RestPath UUID id, @RestQuery @Parameter(description = DAY, example = "2019-04-01") @Nullable String day) {
        SolveEntity solve = SolveEntity.get(id);
        return Section.list(
                SolveDay.of(solve, day, problems), solve.getPlanOrRefuse().cells());
    }

    @POST
    @Path("{id}/sections")
    @Operation(summary = "List the sections of a draft")
    public List<Section> listDraftSections(
            @RestPath UUID id,
            @RestQuery @Parameter(description = DAY, example = "2019-04-01") @Nullable String day,
            Draft draft) {
        SolveEntity solve = SolveEntity.get(id);
        return Section.list(SolveDay.of(solve, day, problems), drafts.legal(solve, Draft.cellsOf(draft)));
    }

    @GET
    @Path("{id}/visits")
    @Operation(
            summary =
                    "Count the mobile sensors' visits between each two fixed ones, or to each fifth of a road without any")
    public List<Visits> listVisits(@RestPath UUID id) {
        SolveEntity solve = SolveEntity.get(id);
        return Visits.list(
                solve.getPlanOrRefuse().cells(),
                solve.setup.fixedSensorCells(),
                solve.corridor().chainage());
    }

    private Overlay overlay(SolveEntity solve, @Nullable String kind, @Nullable String day, int @Nullable [][] cells) {
        return Overlay.of(Fields.choice("kind", kind, OverlayKind.FUSED), SolveDay.of(solve, day, problems), cells);
    }
}
