package waypost.ingest.survey;

import java.util.List;
import org.jspecify.annotations.Nullable;
import waypost.ingest.gis.Centreline;
import waypost.ingest.refusal.Choice;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Compass;
import waypost.ingest.road.LonLat;

/** Turns a centreline the way that traffic runs, where no marker shows that. */
final class LineDirection {
    private static final String AS_DRAWN = "as drawn";
    private static final String REVERSED = "reversed";
    /** A line within about 15 degrees of square to a direction does not show which end is meant. */
    private static final double LEAST_AGREEMENT = 0.25;

    private LineDirection() {}

    static Centreline orient(Centreline line, @Nullable String answer, List<String> warnings) {
        LonLat first = line.vertices().get(0);
        double bearing = first.bearingTo(line.vertices().get(line.vertices().size() - 1));
        Compass drawn = Compass.nearest(bearing);
        Compass opposite = Compass.nearest(bearing + 180);
        if (line.oneWay() && answer == null) {
            warnings.add(line.file().fileName() + ": traffic is taken to run as the line is drawn, " + drawn + " from "
                    + first.describe() + ". If it runs the other way, set direction to " + opposite + ".");
            return line;
        }
        if (line.oneWay() && (AS_DRAWN.equalsIgnoreCase(answer) || REVERSED.equalsIgnoreCase(answer))) {
            return AS_DRAWN.equalsIgnoreCase(answer) ? line : line.reversed();
        }
        double agreement = Fields.optional(answer)
                .flatMap(Compass::parse)
                .map(way -> way.agreement(bearing))
                .orElse(0.0);
        if (Math.abs(agreement) < LEAST_AGREEMENT) {
            throw Refusal.question(
                    "direction",
                    line.file().fileName() + ": "
                            + (answer == null
                                    ? "its parts are drawn both ways"
                                    : "direction " + Words.quote(answer) + " does not fit the line")
                            + ". Which way does the traffic run? Set direction to " + drawn + " or " + opposite
                            + ", or add markers.",
                    List.of(Choice.of(drawn.toString()), Choice.of(opposite.toString())));
        }
        return agreement > 0 ? line : line.reversed();
    }
}
