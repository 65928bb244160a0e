package waypost.ingest.road;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The four directions by which roads are signed. */
public enum Compass {
    NORTHBOUND(0),
    EASTBOUND(90),
    SOUTHBOUND(180),
    WESTBOUND(270);

    private final int degrees;

    Compass(int degrees) {
        this.degrees = degrees;
    }

    /** Reads N, NB, north or northbound, in any letter case. */
    public static Optional<Compass> parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(way ->
                        Set.of(
                                        way.letter(),
                                        way.letter() + "b",
                                        way.toString(),
                                        way.toString().replace("bound", ""))
                                .stream()
                                .anyMatch(word::equals))
                .findFirst();
    }

    /** One spelling for each direction; any other word stays as it is. */
    public static String spell(String text) {
        return parse(text).map(Compass::toString).orElse(text);
    }

    public static Compass nearest(double bearingDegrees) {
        return Collections.max(List.of(values()), Comparator.comparingDouble(way -> way.agreement(bearingDegrees)));
    }

    /** 1 for a bearing that goes this way, 0 for one across it, and -1 for one against it. */
    public double agreement(double bearingDegrees) {
        return Math.cos(Math.toRadians(bearingDegrees - degrees));
    }

    private String letter() {
        return toString().substring(0, 1);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
