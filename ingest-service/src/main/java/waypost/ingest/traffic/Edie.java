package waypost.ingest.traffic;

import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongToIntFunction;
import waypost.ingest.readings.Collector;
import waypost.ingest.readings.Origin;
import waypost.ingest.readings.Reading;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.ingest.table.Upload;

/**
 * Turns vehicles' movements into each cell's speed by Edie's definitions: the distance that all travel in it during an
 * interval, over the time that they spend there. The cell's length over that speed is its true crossing time.
 */
public final class Edie {
    /** Vehicles that stand for a whole interval are a jam, and not a missing value. */
    public static final double STANDSTILL_KMH = 0.5;

    private final Intake intake;
    private final Upload file;
    private final Chainage chainage;
    private final int intervalS;
    private final ZoneId zone;
    /** For each interval's start, the metres and then the seconds in each cell. */
    private final Map<Long, double[]> sumsByStartS = new TreeMap<>();

    /** Takes the sums of one cell in one interval. */
    public interface CellSums {
        void accept(long startS, int cell, double metres, double seconds);
    }

    public Edie(Intake intake, Upload file) {
        this(intake, file, intake.answers().intervalS(), intake.zone());
    }

    /** Intervals start at whole multiples of their length on the clock of {@code zone}. */
    public Edie(Intake intake, Upload file, int intervalS, ZoneId zone) {
        this.intake = intake;
        this.file = file;
        this.chainage = intake.chainage();
        this.intervalS = intervalS;
        this.zone = zone;
    }

    /** One vehicle's steady move between two instants, in epoch seconds. Any part off the corridor is passed over. */
    public void add(double fromS, double fromMm, double toS, double toMm) {
        if (!(toS > fromS) || toMm < 0 || fromMm >= chainage.lengthMm()) {
            return;
        }
        double speed = Math.max(0, toMm - fromMm) / (toS - fromS);
        double atS = fromMm < 0 && speed > 0 ? fromS - fromMm / speed : fromS;
        int cell = chainage.cellAt((long) fromMm);
        long offsetS =
                zone.getRules().getOffset(Instant.ofEpochSecond((long) fromS)).getTotalSeconds();
        long startS = Math.floorDiv((long) Math.floor(atS) + offsetS, intervalS) * intervalS - offsetS;
        while (atS < toS && cell <= chainage.cellCount()) {
            double leavesS = speed > 0 ? fromS + (chainage.cellToMm(cell) - fromMm) / speed : Double.POSITIVE_INFINITY;
            double nextS = Math.min(Math.min(toS, leavesS), (double) (startS + intervalS));
            if (nextS > atS) {
                double[] sums = sums(startS);
                sums[2 * (cell - 1)] += speed * (nextS - atS) / 1000;
                sums[2 * (cell - 1) + 1] += nextS - atS;
                atS = nextS;
            }
            cell += leavesS <= atS ? 1 : 0;
            startS += startS + intervalS <= atS ? intervalS : 0;
        }
    }

    public boolean isEmpty() {
        return sumsByStartS.isEmpty();
    }

    /** Hands over the readings. Only a record of {@code everyVehicle} gives flows; a sample of probes does not. */
    public void finish(Origin origin, boolean everyVehicle) {
        finish(origin, everyVehicle, startS -> intake.stampAt(file, 1, startS));
    }

    /** {@code stampAt} gives the stamp of the interval that starts at an instant. */
    public void finish(Origin origin, boolean everyVehicle, LongToIntFunction stampAt) {
        intake.collector().declareInterval(file, 1, intervalS);
        if (!everyVehicle) {
            intake.collector().markProbes(origin);
        }
        Map<Long, Integer> stamps = new HashMap<>();
        forEach((startS, cell, travelledM, seconds) -> {
            double metres = Math.max(travelledM, STANDSTILL_KMH / 3.6 * seconds);
            long fromMm = chainage.cellFromMm(cell);
            long toMm = chainage.cellToMm(cell);
            // As a weight, this makes a period of several intervals all their distance over all their time.
            double count = metres * 1000 / (toMm - fromMm);
            intake.collector()
                    .along(fromMm, toMm, chainage.label(chainage.midpointMm(cell)))
                    .add(
                            origin,
                            1,
                            stamps.computeIfAbsent(startS, stampAt::applyAsInt),
                            Reading.of(3.6 * metres / seconds, count));
        });
    }

    /** Each cell and interval in which a vehicle was, in time order. */
    public void forEach(CellSums action) {
        sumsByStartS.forEach((startS, sums) -> {
            for (int cell = 1; cell <= chainage.cellCount(); cell++) {
                if (sums[2 * (cell - 1) + 1] > 0) {
                    action.accept(startS, cell, sums[2 * (cell - 1)], sums[2 * (cell - 1) + 1]);
                }
            }
        });
    }

    private double[] sums(long startS) {
        double[] sums = sumsByStartS.computeIfAbsent(startS, start -> new double[2 * chainage.cellCount()]);
        if ((long) sumsByStartS.size() * chainage.cellCount() > Collector.MOST_READINGS) {
            throw file.tooLarge(
                    Words.whole(Collector.MOST_READINGS) + " cells times intervals",
                    "Send fewer days, or set a longer intervalMinutes.");
        }
        return sums;
    }
}
