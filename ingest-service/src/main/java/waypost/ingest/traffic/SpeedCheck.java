package waypost.ingest.traffic;

import java.util.List;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Unit;
import waypost.ingest.table.Upload;

/** Notices a file whose speeds belie their unit, by how fast its fastest traffic is. */
final class SpeedCheck {
    private static final int FEWEST_SPEEDS = 20;
    private static final double FAST_SHARE = 0.05;

    private final SpeedUnit unit;
    private final int[] countByKmh = new int[251];
    private long speeds;

    SpeedCheck(SpeedUnit unit) {
        this.unit = unit;
    }

    /** Gives the speed back. */
    double add(double speedKmh) {
        if (speedKmh > 0) {
            countByKmh[(int) Math.min(250, speedKmh)]++;
            speeds++;
        }
        return speedKmh;
    }

    void report(Upload file, Intake intake) {
        int fastKmh = countByKmh.length;
        for (long faster = 0; fastKmh > 0 && faster <= FAST_SHARE * speeds; ) {
            faster += countByKmh[--fastKmh];
        }
        double written = (fastKmh + 0.5) / unit.toKmh(1);
        boolean roadInMiles = intake.chainage().unit() == Unit.MI;
        SpeedUnit likely = written < 38
                ? SpeedUnit.MS
                : written > 92
                        ? SpeedUnit.KMH
                        : (written < 80 && roadInMiles) || unit == SpeedUnit.MS ? SpeedUnit.MPH : unit;
        if (speeds >= FEWEST_SPEEDS
                && likely != unit
                && intake.answers().speedUnit() == null
                && !(unit == SpeedUnit.MS && written < 45)) {
            intake.collector()
                    .warn(file.fileName() + ": the speeds are given in " + unit.symbol()
                            + ", but free-flowing traffic of "
                            + Words.whole(written) + " looks like " + likely.symbol()
                            + ". If that is their unit, set speedUnit to " + Fields.names(List.of(likely)) + ".");
        }
    }
}
