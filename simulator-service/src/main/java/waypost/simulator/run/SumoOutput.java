package waypost.simulator.run;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import waypost.job.run.CellReadings;
import waypost.job.run.RunReport;
import waypost.job.run.Scenario;
import waypost.simulator.input.SumoInput;

/** Reads what a finished run left in its folder. */
final class SumoOutput {
    private static final Pattern VERSION = Pattern.compile("by Eclipse SUMO sumo (?:Version )?(\\S+)");

    private interface Interval {
        void read(XMLStreamReader row, int interval, int cell);
    }

    private final Scenario scenario;
    private final Path folder;

    SumoOutput(Scenario scenario, Path folder) {
        this.scenario = scenario;
        this.folder = folder;
    }

    /** A cell's speed is the arithmetic mean over the vehicles of all its lanes (equation 1). */
    CellReadings readings() throws IOException {
        int[][] count = new int[scenario.intervalCount()][scenario.cellCount()];
        int[][] timed = new int[scenario.intervalCount()][scenario.cellCount()];
        float[][] speedKmh = new float[scenario.intervalCount()][scenario.cellCount()];
        float[][] trueTimeS = new float[scenario.intervalCount()][scenario.cellCount()];
        forEachInterval(SumoInput.LOOPS, (row, i, cell) -> {
            // A vehicle that changes lanes over the loop has entered it, but gives no speed.
            count[i][cell] += (int) number(row, "nVehEntered");
            int passed = (int) number(row, "nVehContrib");
            if (passed > 0) {
                timed[i][cell] += passed;
                speedKmh[i][cell] +=
                        (float) ((3.6 * number(row, "speed") - speedKmh[i][cell]) * passed / timed[i][cell]);
            }
        });
        forEachInterval(
                SumoInput.CROSSINGS,
                (row, i, cell) -> trueTimeS[i][cell] = (float) Math.max(0, number(row, "meanTravelTime")));
        return new CellReadings(count, speedKmh, trueTimeS);
    }

    RunReport report(double elapsedS) throws IOException {
        var waiting = new IntSummaryStatistics();
        forEach(SumoInput.MINUTES, "step", row -> waiting.accept((int) number(row, "waiting")));
        int vehicles = total("vehicles", "loaded");
        int notEntered = vehicles - total("vehicles", "inserted");
        Matcher version = VERSION.matcher(Files.readString(folder.resolve(SumoInput.TOTALS)));
        return new RunReport(
                version.find() ? version.group(1) : "of unknown version",
                vehicles,
                notEntered,
                Math.max(notEntered, waiting.getMax()),
                total("teleports", "jam") + total("teleports", "yield") + total("teleports", "wrongLane"),
                total("safety", "collisions"),
                elapsedS);
    }

    private int total(String element, String attribute) throws IOException {
        var total = new IntSummaryStatistics();
        forEach(SumoInput.TOTALS, element, row -> total.accept((int) number(row, attribute)));
        return (int) total.getSum();
    }

    /** Leaves out the warm-up. */
    private void forEachInterval(String file, Interval reader) throws IOException {
        int zeroS = SumoInput.zeroS(scenario);
        Map<String, Integer> cellById = new HashMap<>();
        forEach(file, "interval", row -> {
            int interval = Math.floorDiv((int) number(row, "begin") - zeroS, Scenario.INTERVAL_S);
            if (interval >= 0 && interval < scenario.intervalCount()) {
                int cell = cellById.computeIfAbsent(
                        row.getAttributeValue(null, "id"), id -> Integer.valueOf(id.split("_", 2)[0]));
                reader.read(row, interval, cell);
            }
        });
    }

    private void forEach(String file, String element, Consumer<XMLStreamReader> reader) throws IOException {
        try (InputStream bytes = Files.newInputStream(folder.resolve(file));
                var in = new BufferedInputStream(file.endsWith(".gz") ? new GZIPInputStream(bytes) : bytes)) {
            XMLStreamReader xml = XMLInputFactory.newDefaultFactory().createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals(element)) {
                    reader.accept(xml);
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException(file + " is cut short or damaged", e);
        }
    }

    private static double number(XMLStreamReader row, String attribute) {
        return Double.parseDouble(row.getAttributeValue(null, attribute));
    }
}
