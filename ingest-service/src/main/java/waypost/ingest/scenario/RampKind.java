package waypost.ingest.scenario;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "Whether traffic leaves or joins the main line")
public enum RampKind {
    EXIT,
    ENTRANCE
}
