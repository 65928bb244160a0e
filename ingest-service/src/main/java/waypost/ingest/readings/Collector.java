package waypost.ingest.readings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Upload;

/** Gathers the readings of an upload's files by station, whatever their format. */
public final class Collector {
    public static final int MOST_READINGS = 5_000_000;
    private static final int MOST_STATIONS = 20_000;

    private record Key(long distanceMm, long lengthMm) {}

    private final Map<Key, StationRows> stations =
            new TreeMap<>(Comparator.comparingLong(Key::distanceMm).thenComparingLong(Key::lengthMm));
    private final Map<Long, StationRows> flowsByDistanceMm = new TreeMap<>();
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Stamps stamps = new Stamps();
    private int readings;
    private int declaredIntervalS;
    private boolean simulated;
    private boolean probes;

    public Stamps stamps() {
        return stamps;
    }

    /** A detector: it gives the speed at one point. */
    public StationRows at(long distanceMm, String label) {
        return stations.computeIfAbsent(new Key(distanceMm, 0), at -> new StationRows(this, distanceMm, 0, label));
    }

    /** A stretch of road: its speed is its length over the time that vehicles take to cross it. */
    public StationRows along(long fromMm, long toMm, String label) {
        long lengthMm = Math.max(1, toMm - fromMm);
        return stations.computeIfAbsent(
                new Key(fromMm, lengthMm), at -> new StationRows(this, fromMm, lengthMm, label));
    }

    /** Flows that come apart from their speeds, and join the detector's readings of the same time. */
    public StationRows flowsAt(long distanceMm, String label) {
        return flowsByDistanceMm.computeIfAbsent(distanceMm, at -> new StationRows(this, distanceMm, 0, label));
    }

    /** For a format that states its interval; otherwise the steps between the times give it. */
    public void declareInterval(Upload file, long row, int intervalS) {
        if (intervalS <= 0 || intervalS > Clock.DAY_S) {
            throw file.refuse(row, "an interval of " + intervalS + " s cannot be used. Choose one from 1 s to a day.");
        }
        if (declaredIntervalS != 0 && declaredIntervalS != intervalS) {
            throw file.refuse(
                    row,
                    "its interval is " + Words.duration(intervalS) + ", but earlier readings have "
                            + Words.duration(declaredIntervalS) + ". " + Interval.REMEDY);
        }
        declaredIntervalS = intervalS;
    }

    /** The counts on stretches are of a sample of the vehicles, and no flow. */
    public void markProbes(Origin origin) {
        origin.ofProbes = true;
        probes = true;
    }

    public void markSimulated() {
        simulated = true;
    }

    /** The count of rows with a flaw, which reads on from "3 rows". */
    public Tally tally(String flaw) {
        return tallies.computeIfAbsent(flaw, Tally::new);
    }

    /** The same warning is given once. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    public boolean isEmpty() {
        return stations.values().stream().allMatch(station -> station.size == 0);
    }

    public boolean hasFlowsAlone() {
        return isEmpty() && !flowsByDistanceMm.isEmpty();
    }

    /** The warnings so far, those about flawed rows last. */
    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        tallies.values().forEach(tally -> tally.report(all));
        return all;
    }

    void count(Upload file) {
        if (++readings > MOST_READINGS || stations.size() + flowsByDistanceMm.size() / 2 > MOST_STATIONS) {
            throw Refusal.tooLarge(
                    file.field(),
                    file.fileName() + ": the upload is over the limit of " + Words.count(MOST_READINGS, "reading")
                            + " or " + Words.count(MOST_STATIONS, "station")
                            + ". Send fewer days, or only this corridor's stations.");
        }
    }

    /** Hands the stations over and forgets them, so that each can be freed once it is a series. */
    List<StationRows> takeStations() {
        List<StationRows> taken =
                stations.values().stream().filter(station -> station.size > 0).toList();
        stations.clear();
        return taken;
    }

    Map<Long, StationRows> flowsByDistanceMm() {
        return flowsByDistanceMm;
    }

    int declaredIntervalS() {
        return declaredIntervalS;
    }

    boolean probes() {
        return probes;
    }

    boolean simulated() {
        return simulated;
    }
}
