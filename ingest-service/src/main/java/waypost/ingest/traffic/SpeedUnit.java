package waypost.ingest.traffic;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import waypost.ingest.refusal.Choice;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.table.Headings;

/** A unit that speeds come in. */
public enum SpeedUnit {
    KMH("km/h", 1),
    MPH("mph", 1.609344),
    MS("m/s", 3.6);

    private static final double HIGHEST_KMH = 250;

    private final String symbol;
    private final double kmh;

    SpeedUnit(String symbol, double kmh) {
        this.symbol = symbol;
        this.kmh = kmh;
    }

    public String symbol() {
        return symbol;
    }

    public double toKmh(double speed) {
        return speed * kmh;
    }

    /** The highest speed that is believed. */
    public double highest() {
        return Math.floor(HIGHEST_KMH / kmh);
    }

    /** The one unit that a heading, a title or a file's name mentions. */
    public static Optional<SpeedUnit> mentionedIn(String text) {
        List<String> words = List.of(Headings.spelling(text).split("_", -1));
        List<SpeedUnit> units = Stream.of(values())
                .filter(unit -> words.contains(unit.name().toLowerCase(Locale.ROOT)))
                .toList();
        return units.size() == 1 ? Optional.of(units.get(0)) : Optional.empty();
    }

    /** {@code cause} names the place and what has no unit. */
    public static Refusal ask(String cause) {
        return Refusal.question(
                "speedUnit",
                cause
                        + " has no unit. Is it km/h, mph or m/s? Set speedUnit to kmh, mph or ms, or write the unit in the"
                        + " heading, as in speed_kmh or speed_mph.",
                Stream.of(values())
                        .map(unit -> new Choice(Fields.names(List.of(unit)), unit.symbol))
                        .toList());
    }
}
