package waypost.ingest.survey;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.LonLat;
import waypost.ingest.road.RoadLine;
import waypost.ingest.table.Upload;

/** Notices longitude and latitude that were swapped where both ways are places on Earth, as in Europe and Africa. */
final class SwappedAxes {
    private static final double POOR_FIT = 0.05;
    private static final double GOOD_FIT = 0.02;
    private static final int ENOUGH_MARKERS = 5;
    private static final double DOUBTFUL_HOURS = 2;

    private SwappedAxes() {}

    /** A degree of longitude shortens with latitude, so swapped markers no longer lie as far apart as their piles. */
    static void check(List<Marker> chain, Upload file) {
        double pilesM = 0;
        double excessM = 0;
        double missM = 0;
        double swappedMissM = 0;
        for (int i = 1; i < chain.size(); i++) {
            LonLat from = chain.get(i - 1).place();
            LonLat to = chain.get(i).place();
            double stepM = Math.abs(chain.get(i).runMm() - chain.get(i - 1).runMm()) / 1000.0;
            pilesM += stepM;
            excessM += Math.max(0, from.metresTo(to) - stepM);
            missM += Math.abs(from.metresTo(to) - stepM);
            swappedMissM += Math.abs(from.swapped().metresTo(to.swapped()) - stepM);
        }
        // Between few markers a bend can explain a short chord, but never a long one.
        if ((chain.size() < ENOUGH_MARKERS ? excessM : missM) > POOR_FIT * pilesM && swappedMissM < GOOD_FIT * pilesM) {
            throw file.refuse(
                    chain.get(0).row(),
                    "the markers, from " + chain.get(0).place().describe() + " on, miss their piles' spacing by "
                            + Words.whole(100 * missM / pilesM) + "%, and fit it with their coordinates exchanged. "
                            + LonLat.SWAPPED);
        }
    }

    /** A sentence to add, or none, where a line's length fits its piles only when it is swapped. */
    static String hint(List<LonLat> vertices, double lengthM) {
        double swappedM = RoadLine.measured(
                        vertices.stream().map(LonLat::swapped).toList())
                .endM();
        return Math.abs(swappedM / lengthM - 1) < GOOD_FIT
                ? " It would fit if longitude and latitude were swapped."
                : "";
    }

    /** A road that runs north keeps its length when swapped, but leaves its time zone. */
    static Optional<String> doubt(LonLat place, ZoneId zone) {
        double hours = zone.getRules().getStandardOffset(Instant.now()).getTotalSeconds() / 3600.0;
        double missHours = Math.abs(Math.IEEEremainder(place.lon() / 15 - hours, 24));
        return zone.getId().contains("/")
                        && !zone.getId().startsWith("Etc/")
                        && place.swapped().isOnEarth()
                        && missHours > DOUBTFUL_HOURS
                        && Math.abs(place.lat() / 15 - hours) < missHours - 1
                ? Optional.of("The road starts at " + place.describe() + ", far from the time zone " + zone
                        + ". Longitude and latitude may be swapped: check the map.")
                : Optional.empty();
    }
}
