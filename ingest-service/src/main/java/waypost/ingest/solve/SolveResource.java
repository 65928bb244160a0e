package waypost.ingest.solve;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.zip.GZIPInputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.web.Renaming;

@Path("/api/v1/solves")
@Tag(name = "Solves")
@Transactional
public class SolveResource {
    private enum Days {
        FIT,
        TEST
    }

    private final ProblemStore problems;

    SolveResource(ProblemStore problems) {
        this.problems = problems;
    }

    @GET
    @Operation(summary = "List the solves, of one corridor or of all, newest first")
    public List<SolveSummary> listSolves(
            @RestQuery @Parameter(description = "Every corridor if left out") @Nullable UUID corridorId) {
        return SolveSummary.list(corridorId);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Get a solve, with its plan and evaluation")
    public Solve getSolve(@RestPath UUID id) {
        return Solve.of(SolveEntity.get(id));
    }

    @PATCH
    @Path("{id}")
    @Operation(summary = "Rename a solve")
    public Solve renameSolve(@RestPath UUID id, Renaming body) {
        SolveEntity solve = SolveEntity.get(id);
        solve.name = Renaming.newName(body);
        return Solve.of(solve);
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Delete a solve; plans adjusted from it stay")
    public void deleteSolve(@RestPath UUID id) {
        SolveEntity.get(id).delete();
    }

    @GET
    @Path("{id}/problem")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Get the problem file of the fit days, or with days=test of the test days")
    public Response getProblem(
            @RestPath UUID id,
            @RestQuery
                    @Parameter(description = "fit if left out", schema = @Schema(enumeration = {"fit", "test"}))
                    @Nullable
                    String days)
            throws IOException {
        boolean test = Fields.choice("days", days, Days.FIT) == Days.TEST;
        if (SolveEntity.get(id).setup.settings().testDays().isEmpty() && test) {
            throw Refusal.conflict("This solve has no test days. Leave days out to get the fit days.");
        }
        byte[] gzipped = problems.getGzipped(id, test ? ProblemRole.TEST : ProblemRole.GIVEN);
        return Response.ok(new GZIPInputStream(new ByteArrayInputStream(gzipped)))
                .build();
    }
}
