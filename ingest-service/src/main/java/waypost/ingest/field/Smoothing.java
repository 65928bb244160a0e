package waypost.ingest.field;

import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Fields;

/**
 * The settings of adaptive smoothing. Null stands for the default.
 *
 * @param freeWaveKmh how fast a disturbance travels in free traffic
 * @param jamWaveKmh likewise in a jam, where it travels backwards
 * @param thresholdKmh the speed between the two kinds of traffic
 * @param transitionKmh the width of the change from one to the other
 * @param widthM the kernel's width along the road; by default half the detectors' mean spacing
 * @param widthS its width in time; by default half the data's interval
 */
public record Smoothing(
        @Nullable Double freeWaveKmh,
        @Nullable Double jamWaveKmh,
        @Nullable Double thresholdKmh,
        @Nullable Double transitionKmh,
        @Nullable Double widthM,
        @Nullable Double widthS) {
    public static final Smoothing DEFAULT = new Smoothing(null, null, null, null, null, null);

    /** Refuses values that are no traffic's. */
    public Smoothing checked() {
        check("freeWaveKmh", freeWaveKmh, 10, 200);
        check("jamWaveKmh", jamWaveKmh, -100, -1);
        check("thresholdKmh", thresholdKmh, 1, 200);
        check("transitionKmh", transitionKmh, 1, 200);
        check("widthM", widthM, 10, 5000);
        check("widthS", widthS, 1, 3600);
        return this;
    }

    private static void check(String name, @Nullable Double value, double least, double most) {
        if (value != null) {
            Fields.between("smoothing." + name, value, least, most);
        }
    }
}
