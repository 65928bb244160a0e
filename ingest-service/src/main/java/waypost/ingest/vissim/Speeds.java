package waypost.ingest.vissim;

import java.util.Optional;
import java.util.stream.Stream;
import waypost.ingest.refusal.Words;
import waypost.ingest.traffic.Answers;
import waypost.ingest.traffic.SpeedUnit;
import waypost.ingest.vissim.Listing.Field;

/** A column of speeds, in the unit that the file gives it or else the planner does. */
record Speeds(Field field, SpeedUnit unit) {
    static Speeds of(Listing listing, Field field, Answers answers) {
        return new Speeds(
                field,
                Stream.of(SpeedUnit.values())
                        .filter(unit -> unit.symbol().equalsIgnoreCase(field.unit()))
                        .findFirst()
                        .or(() -> Optional.ofNullable(answers.speedUnit()))
                        .orElseThrow(
                                () -> SpeedUnit.ask(listing.file().fileName() + ": " + Words.quote(field.name()))));
    }

    /** NaN for a blank. */
    double kmh(Line line) {
        return unit.toKmh(line.decimalOrNaN(field, unit.highest()));
    }
}
