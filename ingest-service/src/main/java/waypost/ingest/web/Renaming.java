package waypost.ingest.web;

import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Fields;

/** The body of a request that renames something. */
public record Renaming(@Nullable String name) {
    public static String newName(@Nullable Renaming body) {
        return Fields.name(body == null ? null : body.name);
    }
}
