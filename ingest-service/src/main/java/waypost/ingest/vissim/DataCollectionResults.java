package waypost.ingest.vissim;

import java.util.Optional;
import waypost.ingest.runs.Kind;
import waypost.ingest.runs.Numbers;
import waypost.ingest.runs.Observation;
import waypost.ingest.runs.Recording;
import waypost.ingest.runs.Sink;
import waypost.ingest.runs.Spot;
import waypost.ingest.runs.Traffic;
import waypost.ingest.traffic.Intake;
import waypost.ingest.vissim.Listing.Field;

/** The .att list of detectors' counts and speeds. */
final class DataCollectionResults implements Recording {
    private static final String KEY = "DATACOLLECTIONMEASUREMENT";

    private final Listing listing;
    private final ResultList list;
    private final Field detector;
    private final Speeds speeds;

    DataCollectionResults(Listing listing, Intake intake) {
        this.listing = listing;
        this.list = new ResultList(listing, intake);
        this.detector = listing.get("the data collection measurement", KEY, KEY + "\\NO");
        this.speeds = Speeds.of(
                listing, list.measure("the speed", "SPEEDAVGARITH", "SPEED", "SPEEDAVGHARM"), intake.answers());
    }

    @Override
    public About about() {
        return new About(
                listing.file(), "Vissim data collection results", speeds.unit().symbol(), Kind.DETECTOR, true);
    }

    @Override
    public void replay(Sink sink) {
        Field count = list.beside(speeds.field(), "VEHS");
        Optional<Field> label = listing.find(KEY + "\\NAME");
        list.forEachRow((line, run, fromS, toS) -> {
            String name = line.key(detector);
            label.ifPresent(field -> sink.alias(name, line.text(field)));
            Traffic traffic = Traffic.ofSpeed(line.decimalOrNaN(count, Numbers.MOST_VEHICLES), speeds.kmh(line));
            sink.observe(new Observation(line.number(), run, Spot.whole(name), fromS, toS, traffic));
        });
    }
}
