package waypost.ingest.runs;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import waypost.ingest.readings.FlowUnit;
import waypost.ingest.readings.Origin;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.Edie;
import waypost.ingest.traffic.Extent;
import waypost.ingest.traffic.Intake;
import waypost.ingest.traffic.RoadMatcher;
import waypost.ingest.traffic.Tracks;

/** Turns all of one simulator's files in an upload into readings: one day for each run, and one interval for all. */
public final class RunReader {
    private final Intake intake;
    private final Placement placement;
    private final List<Run> runs;
    private final Intervals intervals;
    private final Ledger ledger;

    private RunReader(List<Outline> outlines, Placement placement, Intake intake) {
        this.intake = intake;
        this.placement = placement;
        this.runs = Run.list(outlines, intake.collector());
        this.intervals = Intervals.of(outlines, intake);
        this.ledger = new Ledger(runs, intervals, intake);
    }

    /** {@code open} may throw {@link Unusable}. */
    public static void read(String simulator, List<Upload> files, Function<Upload, Recording> open, Intake intake) {
        List<Outline> outlines = new ArrayList<>();
        for (Upload file : files.stream()
                .sorted(Comparator.comparing(Upload::fileName, Run.NATURAL_ORDER))
                .toList()) {
            try {
                outlines.add(Outline.of(open.apply(file)));
            } catch (Unusable e) {
                intake.leaveOut(file, e.reason());
            }
        }
        if (outlines.isEmpty()) {
            return;
        }
        var placement = new Placement(outlines, intake);
        List<Outline> placed = new ArrayList<>();
        for (Outline outline : outlines) {
            if (outline.hasLonLat || placement.placesAny(outline)) {
                placed.add(outline);
            } else {
                intake.leaveOut(
                        outline.file(), "nothing that it names has a pile. Add its names to the table of piles.");
            }
        }
        // Where two files record the same vehicles, the simulator's own sums are used: they are there for every run.
        placed.sort(Comparator.comparing(outline -> outline.longest == null));
        var reader = new RunReader(placed, placement, intake);
        placed.forEach(reader::gather);
        reader.ledger.handOver(simulator);
    }

    private void gather(Outline outline) {
        Map<String, Run> own = runs.stream()
                .filter(run -> run.parts.containsKey(outline))
                .collect(Collectors.toMap(run -> run.label, run -> run));
        if (own.isEmpty()) {
            intake.note(outline.file(), "Left out: it repeats another file");
            return;
        }
        PileChecks.check(outline, placement.of(outline), intake.collector());
        if (outline.hasPositions) {
            follow(outline, own.values().iterator().next());
        } else {
            outline.recording.replay(new Gathering(
                    outline,
                    begin(outline, own.size()),
                    placement.of(outline),
                    own,
                    intervals,
                    ledger,
                    intake.collector()));
        }
    }

    private Origin begin(Outline outline, int runCount) {
        Recording.About about = outline.about;
        return intake.begin(
                about.file(),
                about.format() + (runCount > 1 ? ", " + Words.count(runCount, "run") : ""),
                about.units(),
                FlowUnit.COUNT);
    }

    /** A record of positions holds one run. */
    private void follow(Outline outline, Run run) {
        var edie = new Edie(intake, outline.file(), intervals.intervalS(), ZoneOffset.UTC);
        outline.recording.replay(placement.placesAny(outline) ? alongLinks(outline, edie) : byCoordinates(edie));
        if (edie.isEmpty()) {
            intake.leaveOut(
                    outline.file(),
                    "no vehicle in it is seen twice on this corridor, in its direction."
                            + " Check the piles, or record positions more often.");
            return;
        }
        Origin origin = begin(outline, 1);
        Chainage chainage = intake.chainage();
        Outline.Part part = Objects.requireNonNull(run.parts.get(outline));
        edie.forEach((startS, cell, metres, seconds) -> {
            var extent = new Extent(chainage.cellFromMm(cell), chainage.cellToMm(cell));
            double count = metres * 1000 / (extent.toMm() - extent.fromMm());
            ledger.open(run, extent, outline, origin)
                    .ifPresent(sums -> sums.add(
                            part,
                            1,
                            (int) (startS / intervals.intervalS()),
                            Traffic.ofPresence(count, 3.6 * metres / seconds, seconds)));
        });
    }

    private Sink alongLinks(Outline outline, Edie edie) {
        var tracks = new LinkTracks(outline.file(), placement.of(outline), edie, intake.collector());
        return new Sink() {
            @Override
            public void move(Position at) {
                tracks.add(at, at.timeS() - intervals.phaseS());
            }
        };
    }

    private Sink byCoordinates(Edie edie) {
        var matcher = new RoadMatcher(intake.line());
        var tracks = new Tracks(edie, intake.chainage());
        return new Sink() {
            private double stepS = -1;

            @Override
            public void move(Position at) {
                // Matching is slow, and more than one step a second adds nothing.
                stepS = Math.floor(at.timeS()) > Math.floor(stepS) ? at.timeS() : stepS;
                if (at.timeS() == stepS) {
                    tracks.add(at.vehicle(), stepS - intervals.phaseS(), matcher.distanceMm(at.lon(), at.lat()));
                }
            }
        };
    }
}
