package waypost.ingest.runs;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import waypost.ingest.readings.Collector;
import waypost.ingest.readings.Origin;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.Extent;
import waypost.ingest.traffic.SpeedUnit;

/** Adds one recording's observations to the sums of their stations. */
final class Gathering implements Sink {
    private record Key(String run, Spot spot) {}

    /** Where one lane's rows go, and the time that they have covered. */
    private static final class Lane {
        final Sums sums;
        final Outline.Part part;
        final Extent extent;
        double fromS = Double.POSITIVE_INFINITY;
        double toS;
        double coveredS;
        double latestFromS = Double.NaN;

        Lane(Sums sums, Outline.Part part, Extent extent) {
            this.sums = sums;
            this.part = part;
            this.extent = extent;
        }

        boolean repeats(Observation one) {
            boolean again = one.fromS() == latestFromS;
            latestFromS = one.fromS();
            fromS = Math.min(fromS, one.fromS());
            toS = Math.max(toS, one.toS());
            coveredS += one.toS() - one.fromS();
            return again || coveredS > toS - fromS + Intervals.SLACK_S;
        }
    }

    private static final int MOST_LANES = 500_000;

    private final Outline outline;
    private final Origin origin;
    private final Map<String, Extent> extents;
    private final Map<String, Run> runs;
    private final Intervals intervals;
    private final Ledger ledger;
    private final Collector collector;
    private final Map<Key, Optional<Lane>> lanes = new HashMap<>();

    Gathering(
            Outline outline,
            Origin origin,
            Map<String, Extent> extents,
            Map<String, Run> runs,
            Intervals intervals,
            Ledger ledger,
            Collector collector) {
        this.outline = outline;
        this.origin = origin;
        this.extents = extents;
        this.runs = runs;
        this.intervals = intervals;
        this.ledger = ledger;
        this.collector = collector;
    }

    @Override
    public void observe(Observation one) {
        Extent whole = extents.get(one.spot().name());
        Run run = runs.get(one.run());
        if (whole != null && run != null) {
            lanes.computeIfAbsent(new Key(one.run(), one.spot()), key -> open(run, key.spot, whole))
                    .ifPresent(lane -> add(lane, one));
        }
    }

    private void add(Lane lane, Observation one) {
        Upload file = outline.file();
        String name = outline.about.kind().noun() + " " + one.spot().name();
        if (!one.isInstant() && lane.repeats(one)) {
            throw file.refuse(
                    one.row(),
                    Words.quote(name) + " already has a row for the time from " + Words.number(one.fromS())
                            + " s. Write each run, and each class of vehicles, to a file of its own.");
        }
        long lengthMm = lane.extent.toMm() - lane.extent.fromMm();
        if (one.traffic().hasSpeed() && one.traffic().speedKmhOver(lengthMm) > SpeedUnit.KMH.highest()) {
            throw file.refuse(
                    one.row(),
                    Words.quote(name) + " is crossed in "
                            + Words.number(one.traffic().travelS()) + " s, but its piles are "
                            + Words.length(lengthMm / 1000.0) + " apart. Correct them in the table.");
        }
        lane.sums.add(lane.part, one.row(), intervals.slotOf(file, one), one.traffic());
        if (one.traffic().count() > 0 && !one.traffic().hasSpeed()) {
            collector.tally("had vehicles but no speed above 0").add(file, one.row());
        }
    }

    private Optional<Lane> open(Run run, Spot spot, Extent whole) {
        if (lanes.size() >= MOST_LANES) {
            throw outline.file()
                    .tooLarge(Words.whole(MOST_LANES) + " lanes times runs", "Record longer segments, or fewer runs.");
        }
        Extent extent = spot.to() > 0 ? piece(whole, spot) : whole;
        if (spot.to() > 0 && extent.fromMm() == extent.toMm()) {
            return Optional.empty();
        }
        return ledger.open(run, extent, outline, origin)
                .map(sums -> new Lane(sums, Objects.requireNonNull(run.parts.get(outline)), extent));
    }

    /** A link's pieces share its piles in proportion, so their own unit does not matter. */
    private Extent piece(Extent whole, Spot spot) {
        double scale = (whole.toMm() - whole.fromMm())
                / Objects.requireNonNull(outline.lengthByName.get(spot.name())).value();
        return new Extent(
                whole.fromMm() + Math.round(spot.from() * scale), whole.fromMm() + Math.round(spot.to() * scale));
    }
}
