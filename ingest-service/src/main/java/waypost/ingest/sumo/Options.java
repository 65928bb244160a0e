package waypost.ingest.sumo;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The options of a run, which SUMO copies into a comment at the head of each output file. */
record Options(String head) {
    /** Files of one run share their seed. */
    String run() {
        return find("seed").orElse("");
    }

    Optional<String> find(String name) {
        Matcher option = Pattern.compile("<" + Pattern.quote(name) + " value=\"([^\"]*+)\"")
                .matcher(head);
        return option.find() ? Optional.of(option.group(1)) : Optional.empty();
    }
}
