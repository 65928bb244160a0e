package waypost.ingest.runs;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Upload;

/** What a first reading of a recording finds: its names, its runs and its interval. */
final class Outline implements Sink {
    private static final int MOST_NAMES = 200_000;
    private static final int MOST_RUNS = 1000;

    /** One run's share of the file. */
    static final class Part {
        double fromS = Double.POSITIVE_INFINITY;
        double toS = Double.NEGATIVE_INFINITY;

        /** Equal for a copy of the same values, however it was saved. */
        long fingerprint;

        boolean overlaps(Part other) {
            return (fromS < other.toS && other.fromS < toS) || fromS == other.fromS;
        }
    }

    /** {@code unitM} is NaN where the file does not say. */
    record Length(double value, double unitM) {}

    final Recording recording;
    final Recording.About about;
    final Set<String> names = new LinkedHashSet<>();
    final Map<String, Part> partByRun = new LinkedHashMap<>();
    final Map<String, Length> lengthByName = new HashMap<>();
    final Map<String, String> aliasByName = new HashMap<>();
    final Map<String, Mount> mountByName = new LinkedHashMap<>();

    /** Null for a record of single vehicles. */
    @Nullable
    Observation longest;

    /** Whether the file says when recording began and ended. */
    boolean statesSpan;

    boolean hasPositions;
    boolean hasLonLat;

    private boolean hasRows;
    private boolean hasSpeed;

    private Outline(Recording recording) {
        this.recording = recording;
        this.about = recording.about();
    }

    static Outline of(Recording recording) {
        var outline = new Outline(recording);
        recording.replay(outline);
        if (!outline.hasRows) {
            throw new Unusable("it has no rows of results. Run the simulation with this output switched on.");
        }
        if (!outline.hasSpeed) {
            throw new Unusable("no vehicle was measured in it, so it has no speed or travel time."
                    + " Send a run in which vehicles pass.");
        }
        return outline;
    }

    Upload file() {
        return about.file();
    }

    @Override
    public void observe(Observation one) {
        add(one.run(), one.spot().name(), one.fromS(), one.toS(), Objects.hash(one.spot(), one.traffic()));
        hasSpeed |= one.traffic().hasSpeed();
        statesSpan |= !one.isInstant();
        if (one.toS() - one.fromS() > (longest == null ? 0 : longest.toS() - longest.fromS() + Intervals.SLACK_S)) {
            longest = one;
        }
    }

    @Override
    public void move(Position at) {
        add(at.run(), at.link(), at.timeS(), at.timeS(), Objects.hash(at.vehicle(), at.alongM(), at.lon()));
        hasSpeed = true;
        hasPositions = true;
        hasLonLat |= !Double.isNaN(at.lon());
    }

    @Override
    public void tick(String run, double timeS) {
        cover(run, timeS, timeS);
        statesSpan = true;
    }

    @Override
    public void measure(String name, double length, double unitM) {
        if (length > 0) {
            lengthByName.merge(name, new Length(length, unitM), (a, b) -> a.value >= b.value ? a : b);
        }
    }

    @Override
    public void alias(String name, String alias) {
        if (!alias.isEmpty()) {
            aliasByName.putIfAbsent(name, alias);
        }
    }

    @Override
    public void mount(String name, Mount mount) {
        mountByName.putIfAbsent(name, mount);
    }

    private void add(String run, String name, double fromS, double toS, int values) {
        hasRows = true;
        Part part = cover(run, fromS, toS);
        part.fingerprint = (part.fingerprint * 1_000_003 + values) * 1_000_003 + Double.hashCode(fromS);
        if (!name.isEmpty() && names.add(name) && names.size() > MOST_NAMES) {
            throw file().tooLarge(Words.count(MOST_NAMES, about.kind().noun()), "Record only the corridor.");
        }
    }

    private Part cover(String run, double fromS, double toS) {
        Part part = partByRun.computeIfAbsent(run, name -> new Part());
        if (partByRun.size() > MOST_RUNS) {
            throw file().tooLarge(Words.count(MOST_RUNS, "run"), "Send fewer.");
        }
        part.fromS = Math.min(part.fromS, fromS);
        part.toS = Math.max(part.toS, toS);
        return part;
    }
}
