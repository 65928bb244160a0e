package waypost.ingest.traffic;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import waypost.ingest.refusal.Choice;
import waypost.ingest.refusal.Refusal;

/** A unit that a simulator's positions and lengths come in. */
public enum LengthUnit {
    M(1),
    FT(0.3048),
    KM(1000),
    MI(1609.344);

    private final double metres;

    LengthUnit(double metres) {
        this.metres = metres;
    }

    public static Optional<LengthUnit> of(String symbol) {
        return Stream.of(values())
                .filter(unit -> unit.symbol().equalsIgnoreCase(symbol))
                .findFirst();
    }

    /** NaN for a symbol that is none of these. */
    public static double metresIn(String symbol) {
        return of(symbol).map(unit -> unit.metres).orElse(Double.NaN);
    }

    /** {@code cause} names the place and what has no unit. */
    public static Refusal ask(String cause) {
        return Refusal.question(
                "lengthUnit",
                cause + " has no unit. Is it metres or feet? Set lengthUnit to m or ft.",
                List.of(new Choice("m", "metres"), new Choice("ft", "feet")));
    }

    public String symbol() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double toMetres(double length) {
        return length * metres;
    }
}
