package waypost.ingest.corridor;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "The two piles of one place")
public record StationEquation(
        @Schema(description = "The pile that the count has reached", examples = "K12+000")
        String back,

        @Schema(description = "The pile that it goes on from", examples = "K12+300")
        String ahead) {}
