package waypost.ingest.vissim;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Vissim file's first line, which tells its family. */
enum Title {
    LIST("$VISION"),
    VEHICLE_RECORD("Vehicle Record"),
    RAW_DATA("Data Collection (Raw Data)"),
    COMPILED_DATA("Data Collection (Compiled Data)"),
    TRAVEL_TIMES("Table of Travel Times");

    private final Pattern firstLine;

    Title(String text) {
        // A spreadsheet that saves the file again pads its lines with separators.
        firstLine =
                Pattern.compile("\\s*+" + Pattern.quote(text) + "[; \\t]*+(?:[\\r\\n]|$)", Pattern.CASE_INSENSITIVE);
    }

    static Optional<Title> of(String head) {
        return Stream.of(values())
                .filter(title -> title.firstLine.matcher(head).lookingAt())
                .findFirst();
    }
}
