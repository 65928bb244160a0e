package waypost.ingest.refusal;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "A small CSV file to complete and send with the rest")
public record Template(
        @Schema(examples = "piles.csv") String fileName,
        @Schema(description = "The file's text") String csv) {}
