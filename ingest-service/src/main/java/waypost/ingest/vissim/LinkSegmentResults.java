package waypost.ingest.vissim;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import waypost.ingest.runs.Kind;
import waypost.ingest.runs.Numbers;
import waypost.ingest.runs.Observation;
import waypost.ingest.runs.Recording;
import waypost.ingest.runs.Sink;
import waypost.ingest.runs.Spot;
import waypost.ingest.runs.Traffic;
import waypost.ingest.traffic.Intake;
import waypost.ingest.vissim.Listing.Field;

/** The .att list of speeds and volumes on pieces of links, or of their lanes. */
final class LinkSegmentResults implements Recording {
    private static final String KEY = "LINKEVALSEGMENT";

    private final Listing listing;
    private final ResultList list;
    private final Field segment;
    private final Speeds speeds;

    LinkSegmentResults(Listing listing, Intake intake) {
        this.listing = listing;
        this.list = new ResultList(listing, intake);
        this.segment = listing.get("the link evaluation segment", KEY);
        this.speeds = Speeds.of(listing, list.measure("the speed", "SPEED"), intake.answers());
    }

    @Override
    public About about() {
        return new About(
                listing.file(), "Vissim link segment results", speeds.unit().symbol(), Kind.LINK, true);
    }

    @Override
    public void replay(Sink sink) {
        Field volume = list.beside(speeds.field(), "VOLUME");
        Optional<Field> label = listing.find(KEY + "\\LINK\\NAME");
        list.forEachRow((line, run, fromS, toS) -> {
            Spot spot = spot(line);
            label.ifPresent(field -> sink.alias(spot.name(), line.text(field)));
            sink.measure(spot.name(), spot.to(), Double.NaN);
            double count = line.decimalOrNaN(volume, Numbers.MOST_VEHICLES) * (toS - fromS) / 3600;
            // The key is rounded, so a sliver at a link's end can have no length.
            if (spot.to() > spot.from()) {
                sink.observe(new Observation(
                        line.number(), run, spot, fromS, toS, Traffic.ofSpeed(count, speeds.kmh(line))));
            }
        });
    }

    /** The key is link-from-to, or link-lane-from-to. */
    private Spot spot(Line line) {
        List<String> parts =
                Stream.of(line.text(segment).split("-", -1)).map(String::strip).toList();
        int size = parts.size();
        if (size == 3 || size == 4) {
            double from = Numbers.decimal(parts.get(size - 2));
            double to = Numbers.decimal(parts.get(size - 1));
            if (!parts.get(0).isEmpty() && from <= to && to <= Numbers.LONGEST_LINK) {
                return new Spot(parts.get(0), size == 4 ? parts.get(1) : "", from, to);
            }
        }
        throw line.refuse(segment, "is not a segment such as 7-0-100.");
    }
}
