package waypost.ingest.scenario;

public enum RampKind {
    EXIT,
    ENTRANCE
}
