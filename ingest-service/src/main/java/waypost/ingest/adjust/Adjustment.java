package waypost.ingest.adjust;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A draft to keep. */
@Schema(requiredProperties = "cells")
public class Adjustment {
    public int @Nullable [][] cells;
    public @Nullable String name;
}
