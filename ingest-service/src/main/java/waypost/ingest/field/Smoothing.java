package waypost.ingest.field;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Fields;

@Schema(description = "The settings of adaptive smoothing. Null stands for the default")
public record Smoothing(
        @Schema(description = "How fast a disturbance travels in free traffic", examples = "80") @Nullable
        Double freeWaveKmh,

        @Schema(description = "Likewise in a jam, where it travels backwards", examples = "-15") @Nullable
        Double jamWaveKmh,

        @Schema(description = "The speed between the two kinds of traffic", examples = "60") @Nullable
        Double thresholdKmh,

        @Schema(description = "The width of the change from one to the other", examples = "20") @Nullable
        Double transitionKmh,

        @Schema(
                description = "The kernel's width along the road; by default half the detectors' mean spacing",
                examples = "250")
        @Nullable
        Double widthM,

        @Schema(description = "Its width in time; by default half the data's interval", examples = "150") @Nullable
        Double widthS) {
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
