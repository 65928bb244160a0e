package waypost.ingest.solve;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "A period's clock times; to is exclusive")
public record Period(String from, String to) {}
