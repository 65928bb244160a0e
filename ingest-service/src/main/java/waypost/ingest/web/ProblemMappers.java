package waypost.ingest.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.quarkus.logging.Log;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.sql.SQLException;
import java.util.UUID;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import waypost.ingest.refusal.Refusal;

/** Turns every failure into a problem document. */
class ProblemMappers {
    private static final String FOREIGN_KEY_VIOLATION = "23503";

    @ServerExceptionMapper
    Response refused(Refusal refusal) {
        return ProblemDocument.of(refusal).toResponse();
    }

    @ServerExceptionMapper({JsonProcessingException.class, MismatchedInputException.class})
    Response badJson(JsonProcessingException fault) {
        return JsonFaults.describe(fault).toResponse();
    }

    @ServerExceptionMapper
    Response notServed(WebApplicationException fault) {
        if (fault.getCause() instanceof JsonProcessingException json) {
            return badJson(json);
        }
        int status = fault.getResponse().getStatus();
        String detail = switch (status) {
            case 404 -> "There is nothing at this address. Check it, and any id in it.";
            case 405 -> "This address does not take that method. /q/openapi lists those that it takes.";
            case 415 ->
                "This address does not take that Content-Type. Send files as multipart/form-data, and the rest as application/json.";
            default -> "The request could not be read. /q/openapi describes what each address takes.";
        };
        return ProblemDocument.of(status, null, detail).toResponse();
    }

    @ServerExceptionMapper
    Response unexpected(Throwable fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql && FOREIGN_KEY_VIOLATION.equals(sql.getSQLState())) {
                return refused(Refusal.conflict("What this belongs to has just been deleted, so nothing was stored."));
            }
        }
        UUID incident = UUID.randomUUID();
        Log.errorf(fault, "Incident %s", incident);
        return ProblemDocument.of(
                        500,
                        null,
                        "Waypost failed. Try again; if it fails again, its log has the cause under incident " + incident
                                + ".")
                .toResponse();
    }
}
