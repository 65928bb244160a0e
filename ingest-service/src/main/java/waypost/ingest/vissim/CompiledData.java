package waypost.ingest.vissim;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waypost.ingest.runs.Kind;
import waypost.ingest.runs.Numbers;
import waypost.ingest.runs.Observation;
import waypost.ingest.runs.Recording;
import waypost.ingest.runs.Sink;
import waypost.ingest.runs.Spot;
import waypost.ingest.runs.Traffic;
import waypost.ingest.traffic.Intake;
import waypost.ingest.vissim.Listing.Field;

/** A .mes file of Vissim 5 or older. Two more header lines give each column's statistic and class of vehicles. */
final class CompiledData implements Recording {
    private final Listing listing;
    private final Field detector;
    private final Field from;
    private final Field to;
    private final List<Line> captions = new ArrayList<>();
    private final Speeds speeds;
    private final @Nullable Field count;

    CompiledData(Listing listing, Intake intake) {
        this.listing = listing;
        this.detector = listing.get("the measurement", "MEASUR.");
        this.from = listing.get("the start of the interval", "FROM");
        this.to = listing.get("the end of the interval", "TO");
        listing.forEachRow(line -> {
            if (isCaption(line) && captions.size() < 2) {
                captions.add(line);
            }
        });
        List<Field> means = named("SPEED").filter(field -> says(field, "mean")).toList();
        Field speed = means.stream()
                .filter(field -> says(field, "all veh"))
                .findFirst()
                .or(() -> means.stream().findFirst())
                .orElseThrow(() -> listing.lacks("the mean speed"));
        if (!says(speed, "all veh")) {
            intake.collector().warn(listing.oneClassWarning(classOf(speed)));
        }
        this.speeds = Speeds.of(listing, speed, intake.answers());
        this.count = named("NUMBER VEH")
                .filter(field -> classOf(field).equals(classOf(speed)))
                .findFirst()
                .orElse(null);
    }

    @Override
    public About about() {
        return new About(
                listing.file(),
                "Vissim data collection, compiled",
                speeds.unit().symbol(),
                Kind.DETECTOR,
                true);
    }

    @Override
    public void replay(Sink sink) {
        String run = listing.run();
        listing.forEachRow(line -> {
            if (!isCaption(line)) {
                if (line.timeS(to) <= line.timeS(from)) {
                    throw line.refuse(to, "is not after the interval's start.");
                }
                Traffic traffic = Traffic.ofSpeed(line.decimalOrNaN(count, Numbers.MOST_VEHICLES), speeds.kmh(line));
                sink.observe(new Observation(
                        line.number(), run, Spot.whole(line.key(detector)), line.timeS(from), line.timeS(to), traffic));
            }
        });
    }

    private boolean isCaption(Line line) {
        return line.caption(detector.index()).isEmpty()
                && line.caption(from.index()).isEmpty();
    }

    private Stream<Field> named(String name) {
        return listing.fields().stream().filter(field -> field.name().equals(name));
    }

    private boolean says(Field field, String start) {
        return captions.stream()
                .anyMatch(line ->
                        line.caption(field.index()).toLowerCase(Locale.ROOT).startsWith(start));
    }

    private String classOf(Field field) {
        return captions.get(captions.size() - 1).caption(field.index());
    }
}
