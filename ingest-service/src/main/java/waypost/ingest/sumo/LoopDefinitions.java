package waypost.ingest.sumo;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import waypost.ingest.refusal.Words;
import waypost.ingest.runs.Kind;
import waypost.ingest.runs.Mount;
import waypost.ingest.runs.Numbers;
import waypost.ingest.table.Upload;

/** Where the additional files put each induction loop. */
final class LoopDefinitions {
    private static final int MOST_LOOPS = 200_000;

    private final Map<String, Mount> mountById = new HashMap<>();

    /** Whether the file defines any. */
    boolean read(Upload file) {
        boolean[] any = {false};
        Element.forEach(file, element -> {
            if (element.is("inductionLoop") || element.is("e1Detector")) {
                any[0] = true;
                double alongM = element.signed("pos");
                if (Math.abs(alongM) <= Numbers.LONGEST_LINK) {
                    mountById.putIfAbsent(
                            element.text("id"), new Mount(Kind.EDGE, Element.edgeOf(element.text("lane")), alongM));
                }
                if (mountById.size() > MOST_LOOPS) {
                    throw file.tooLarge(Words.count(MOST_LOOPS, "loop"), "Keep those on this corridor.");
                }
            }
        });
        return any[0];
    }

    Optional<Mount> find(String id) {
        return Optional.ofNullable(mountById.get(id));
    }
}
