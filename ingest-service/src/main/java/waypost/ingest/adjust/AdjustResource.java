package waypost.ingest.adjust;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import waypost.ingest.solve.Solve;
import waypost.ingest.solve.SolveEntity;

@Path("/api/v1/solves")
@Tag(name = "Adjusting")
@Consumes(MediaType.APPLICATION_JSON)
@Transactional
public class AdjustResource {
    private final Drafts drafts;

    AdjustResource(Drafts drafts) {
        this.drafts = drafts;
    }

    @POST
    @Path("{id}/trial")
    @Operation(summary = "Check and score a draft, storing nothing")
    public Trial tryDraft(@RestPath UUID id, Draft draft) {
        return drafts.tryOut(SolveEntity.get(id), Draft.cellsOf(draft));
    }

    @POST
    @Path("{id}/adjustments")
    @ResponseStatus(201)
    @Operation(summary = "Keep a draft as a new, finished solve")
    public Solve keepDraft(@RestPath UUID id, Adjustment body) {
        Adjustment adjustment = Objects.requireNonNullElseGet(body, Adjustment::new);
        return Solve.of(drafts.keep(SolveEntity.get(id), Draft.whole(adjustment.cells), adjustment.name));
    }
}
