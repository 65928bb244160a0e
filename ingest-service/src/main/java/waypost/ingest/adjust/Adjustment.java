package waypost.ingest.adjust;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A draft to keep, with a name if wanted: cells[period][sensor]", requiredProperties = "cells")
public class Adjustment {
    public int @Nullable [][] cells;
    public @Nullable String name;
}
