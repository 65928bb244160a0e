package waypost.ingest.vissim;

import waypost.ingest.runs.Kind;
import waypost.ingest.runs.Numbers;
import waypost.ingest.runs.Observation;
import waypost.ingest.runs.Recording;
import waypost.ingest.runs.Sink;
import waypost.ingest.runs.Spot;
import waypost.ingest.runs.Traffic;
import waypost.ingest.vissim.Listing.Field;

/** An .rsr file: each vehicle's time over a section, noted when it reaches the end. */
final class RawTimes implements Recording {
    private final Listing listing;
    private final Field time;
    private final Field section;
    private final Field travel;

    RawTimes(Listing listing) {
        this.listing = listing;
        this.time = listing.get("the time", "TIME");
        this.section = listing.get("the travel time measurement", "NO.", "NO");
        this.travel = listing.get("the travel time", "TRAV.", "TRAV");
    }

    @Override
    public About about() {
        return new About(listing.file(), "Vissim travel times, raw data", "s", Kind.SECTION, true);
    }

    @Override
    public void replay(Sink sink) {
        Field distance = listing.find("DIST", "DIST.").orElse(null);
        String run = listing.run();
        listing.forEachRow(line -> {
            String name = line.key(section);
            double timeS = line.timeS(time);
            // It has no unit, and need not have that of the same run's lists. It only checks the piles.
            sink.measure(name, line.decimalOrNaN(distance, Numbers.LONGEST_LINK), Double.NaN);
            sink.observe(new Observation(
                    line.number(), run, Spot.whole(name), timeS, timeS, Traffic.ofTime(1, line.timeS(travel))));
        });
    }
}
