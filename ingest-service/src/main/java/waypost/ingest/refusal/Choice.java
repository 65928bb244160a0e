package waypost.ingest.refusal;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "An answer that a question offers")
public record Choice(
        @Schema(description = "What to send in the field", examples = "kmh")
        String value,

        @Schema(description = "Its words for a planner", examples = "km/h")
        String label) {
    public static Choice of(String value) {
        return new Choice(value, value);
    }
}
