package waypost.ingest.road;

import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "The unit in which a corridor's piles are counted")
public enum Unit {
    KM(1_000_000),
    MI(1_609_344);

    private final long millimetres;

    Unit(long millimetres) {
        this.millimetres = millimetres;
    }

    public long toMm(double value) {
        return Math.round(value * millimetres);
    }

    public double fromMm(long mm) {
        return mm / (double) millimetres;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
