package waypost.ingest.vissim;

import java.util.Map;
import java.util.Optional;
import waypost.ingest.refusal.Words;
import waypost.ingest.runs.Kind;
import waypost.ingest.runs.Numbers;
import waypost.ingest.runs.Observation;
import waypost.ingest.runs.Recording;
import waypost.ingest.runs.Sink;
import waypost.ingest.runs.Spot;
import waypost.ingest.runs.Traffic;
import waypost.ingest.traffic.Intake;
import waypost.ingest.traffic.LengthUnit;
import waypost.ingest.vissim.Listing.Field;

/** The .att list of mean travel times over sections. */
final class TravelTimeResults implements Recording {
    private static final String KEY = "VEHICLETRAVELTIMEMEASUREMENT";
    private static final Map<String, Integer> SECONDS_BY_UNIT = Map.of("", 1, "s", 1, "min", 60, "h", 3600);

    private final Listing listing;
    private final ResultList list;
    private final Field section;
    private final Field time;
    private final int unitS;

    TravelTimeResults(Listing listing, Intake intake) {
        this.listing = listing;
        this.list = new ResultList(listing, intake);
        this.section = listing.get("the travel time measurement", KEY, KEY + "\\NO");
        this.time = list.measure("the travel time", "TRAVTM");
        this.unitS = Optional.ofNullable(SECONDS_BY_UNIT.get(time.unit()))
                .orElseThrow(() -> listing.file()
                        .refuse("its travel times are in " + Words.quote(time.unit()) + ". Save them in seconds."));
    }

    @Override
    public About about() {
        return new About(
                listing.file(),
                "Vissim travel time results",
                time.unit().isEmpty() ? "s" : time.unit(),
                Kind.SECTION,
                true);
    }

    @Override
    public void replay(Sink sink) {
        Field count = list.beside(time, "VEHS");
        Field distance = list.beside(time, "DISTTRAV");
        double unitM = distance == null ? Double.NaN : LengthUnit.metresIn(distance.unit());
        Optional<Field> label = listing.find(KEY + "\\NAME");
        list.forEachRow((line, run, fromS, toS) -> {
            String name = line.key(section);
            label.ifPresent(field -> sink.alias(name, line.text(field)));
            sink.measure(name, line.decimalOrNaN(distance, Numbers.LONGEST_LINK), unitM);
            Traffic traffic = Traffic.ofTime(
                    line.decimalOrNaN(count, Numbers.MOST_VEHICLES),
                    unitS * line.decimalOrNaN(time, Numbers.LONGEST_RUN_S));
            sink.observe(new Observation(line.number(), run, Spot.whole(name), fromS, toS, traffic));
        });
    }
}
