package waypost.ingest.job;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestStreamElementType;
import waypost.ingest.solve.Solve;
import waypost.ingest.solve.SolveEntity;

@Path("/api/v1/solves")
@Tag(name = "Solves")
public class JobResource {
    private static final Duration POLL = Duration.ofMillis(100);

    private final Cancels cancels;

    JobResource(Cancels cancels) {
        this.cancels = cancels;
    }

    @POST
    @Path("{id}/cancel")
    @Operation(summary = "Stop the search and keep its best plan")
    public Solve cancelSolve(@RestPath UUID id) {
        return cancels.cancel(id);
    }

    @GET
    @Path("{id}/events")
    @Blocking
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @RestStreamElementType(MediaType.APPLICATION_JSON)
    @Operation(summary = "Follow a solve as server-sent events, until it ends")
    public Multi<SolveEvent> followSolve(@RestPath UUID id) {
        QuarkusTransaction.requiringNew().run(() -> SolveEntity.get(id));
        var watch = new SolveWatch(id);
        return Uni.createFrom()
                .item(watch::poll)
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .repeat()
                .withDelay(POLL)
                .whilst(told -> watch.hasMoreToTell())
                .onItem()
                .disjoint();
    }
}
