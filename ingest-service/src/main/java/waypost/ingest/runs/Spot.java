package waypost.ingest.runs;

/** A named thing, or a part of it: one lane, or the piece between two lengths along it, in the file's own unit. */
public record Spot(String name, String lane, double from, double to) {
    public static Spot whole(String name) {
        return new Spot(name, "", 0, 0);
    }
}
