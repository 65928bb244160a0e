package waypost.ingest.sumo;

import java.util.List;
import java.util.Map;
import java.util.Set;
import waypost.ingest.runs.Recording;
import waypost.ingest.runs.RunReader;
import waypost.ingest.table.TextFile;
import waypost.ingest.table.Upload;
import waypost.ingest.table.Xml;
import waypost.ingest.traffic.Intake;
import waypost.ingest.traffic.TrafficFile;
import waypost.ingest.traffic.TrafficFormat;

/** Eclipse SUMO's output, and the files of its scenario that are sent along. */
public final class SumoFiles implements TrafficFormat {
    private static final Set<String> OUTPUTS = Set.of("detector", "meandata", "fcd-export");
    private static final Set<String> DEFINITIONS = Set.of("additional", "additionals", "detectors", "add");
    private static final Map<String, String> OTHERS = Map.of(
            "net", "SUMO network",
            "routes", "SUMO routes",
            "configuration", "SUMO configuration",
            "sumoConfiguration", "SUMO configuration",
            "tripinfos", "SUMO trip summaries");

    @Override
    public boolean recognises(TrafficFile file, Intake intake) {
        String root = Xml.root(file.head());
        return OUTPUTS.contains(root) || DEFINITIONS.contains(root) || OTHERS.containsKey(root);
    }

    @Override
    public void read(List<TrafficFile> files, Intake intake) {
        List<Upload> outputs = files.stream()
                .filter(file -> OUTPUTS.contains(Xml.root(file.head())))
                .map(TrafficFile::upload)
                .toList();
        var definitions = new LoopDefinitions();
        for (TrafficFile file : files) {
            String root = Xml.root(file.head());
            if (OUTPUTS.contains(root)) {
                continue;
            }
            boolean used = DEFINITIONS.contains(root) && definitions.read(file.upload());
            String format =
                    used ? "SUMO definitions of induction loops" : OTHERS.getOrDefault(root, "SUMO additional file");
            if (outputs.isEmpty()) {
                intake.leaveOut(
                        file.upload(),
                        "it holds no traffic (" + format + "). Send the output of induction loops, edgeData or FCD.");
            } else {
                intake.note(file.upload(), format + (used ? "" : ", not needed"));
            }
        }
        RunReader.read("SUMO", outputs, file -> open(file, definitions), intake);
    }

    private static Recording open(Upload file, LoopDefinitions definitions) {
        String head = TextFile.head(file);
        var options = new Options(head);
        return switch (Xml.root(head)) {
            case "detector" -> new InductionLoops(file, options.run(), definitions);
            case "meandata" -> new EdgeData(file, options.run());
            default -> new FloatingCars(file, options);
        };
    }
}
