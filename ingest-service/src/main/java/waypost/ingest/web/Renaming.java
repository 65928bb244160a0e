package waypost.ingest.web;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Fields;

@Schema(description = "A new name")
public record Renaming(
        @Schema(examples = "April weekdays", maxLength = Fields.LONGEST_NAME)
        String name) {
    public static String newName(@Nullable Renaming body) {
        return Fields.name(body == null ? null : body.name);
    }
}
