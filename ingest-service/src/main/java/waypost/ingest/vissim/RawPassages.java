package waypost.ingest.vissim;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import waypost.ingest.runs.Kind;
import waypost.ingest.runs.Mount;
import waypost.ingest.runs.Numbers;
import waypost.ingest.runs.Observation;
import waypost.ingest.runs.Recording;
import waypost.ingest.runs.Sink;
import waypost.ingest.runs.Spot;
import waypost.ingest.runs.Traffic;
import waypost.ingest.traffic.Answers;
import waypost.ingest.traffic.LengthUnit;
import waypost.ingest.vissim.Listing.Field;

/** A .mer file: each vehicle at each data collection point, which covers one lane. */
final class RawPassages implements Recording {
    private static final Pattern POINT = Pattern.compile(
            "(?i)\\s*+Data collection point\\s++(\\d++)[^:]*+:\\s*+Link\\s++(\\d++)\\s++lane\\s++\\d++\\s++at\\s++([\\d.,]++)\\s*+([a-z]++)");

    private final Listing listing;
    private final Field point;
    private final Field entry;
    private final Speeds speeds;

    RawPassages(Listing listing, Answers answers) {
        this.listing = listing;
        this.point = listing.get("the data collection point", "MEASUREM.", "POINT", "MEASUREMENT");
        this.entry = listing.get("the time of entry", "T(ENTRY)", "T(ENTER)");
        this.speeds = Speeds.of(listing, listing.get("the speed", "V"), answers);
    }

    @Override
    public About about() {
        return new About(
                listing.file(),
                "Vissim data collection, raw data",
                speeds.unit().symbol(),
                Kind.POINT,
                true);
    }

    @Override
    public void replay(Sink sink) {
        for (String text : listing.preamble()) {
            Matcher legend = POINT.matcher(text);
            if (legend.lookingAt()) {
                double alongM = Numbers.decimal(legend.group(3)) * LengthUnit.metresIn(legend.group(4));
                if (alongM <= Numbers.LONGEST_LINK) {
                    sink.mount(legend.group(1), new Mount(Kind.LINK, legend.group(2), alongM));
                }
            }
        }
        String run = listing.run();
        listing.forEachRow(line -> {
            // A vehicle has a second row for leaving the point, with no time of entry.
            if (line.signed(entry) != -1) {
                double timeS = line.timeS(entry);
                sink.observe(new Observation(
                        line.number(),
                        run,
                        Spot.whole(line.key(point)),
                        timeS,
                        timeS,
                        Traffic.ofSpeed(1, speeds.kmh(line))));
            }
        });
    }
}
