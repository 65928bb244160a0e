package waypost.ingest.road;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Upload;

/**
 * An owner's list of stations on many roads, from which a corridor takes its own.
 *
 * @param rising the directions in which the owner's piles rise
 * @param unit what those piles count in
 */
public record StationList(Upload file, List<Station> stations, Set<Compass> rising, Unit unit, ZoneId zone) {
    public static final int MOST_STATIONS = 50_000;
    /** Wide enough for a line that was drawn by hand, or straight between markers. */
    private static final double NEAR_M = 300;

    private static final double SAME_PILE_M = 300;

    /** The distance may lie beyond the corridor's ends. */
    public record Placed(Station station, long distanceMm) {}

    /** A station beside the line, and where its coordinates fall on it. */
    private record Sighting(Station station, double distanceM, double offsetM) {
        double weight() {
            return 1 / (1 + Math.abs(offsetM) / 30);
        }
    }

    /** The stations of the corridor's road and direction, in the order of travel. */
    public List<Placed> along(Chainage chainage, RoadLine line, RoadChoice choice) {
        List<Station> allowed = choice.road() == null ? stations : choice.pickRoad(file, stations, Station::road);
        List<Sighting> ofRoad = sight(allowed, line).stream()
                .collect(Collectors.groupingBy(seen -> seen.station.road(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.<List<Sighting>, Boolean>comparing(seen -> sharesPiles(seen, chainage))
                        .thenComparingDouble(StationList::support))
                .orElseThrow(() -> none("main-line stations"));
        String road = ofRoad.get(0).station.road();
        boolean rises = rises(ofRoad, chainage, line);
        List<Station> own = allowed.stream()
                .filter(station -> station.road().equals(road) && rising.contains(station.direction()) == rises)
                .toList();
        if (own.isEmpty()) {
            throw none("main-line stations in the corridor's direction");
        }
        List<Sighting> anchors = ofRoad.stream()
                .filter(seen -> rising.contains(seen.station.direction()) == rises)
                .toList();
        return place(own, anchors.isEmpty() ? ofRoad : anchors, rises, chainage).stream()
                .sorted(Comparator.comparingLong(Placed::distanceMm))
                .toList();
    }

    /** By the owner's piles where the corridor counts in them; else by coordinates, and off the line from a neighbour. */
    private static List<Placed> place(List<Station> own, List<Sighting> anchors, boolean rises, Chainage chainage) {
        if (sharesPiles(anchors, chainage)) {
            return own.stream()
                    .map(station -> new Placed(station, chainage.distanceMm(station.pileMm())))
                    .toList();
        }
        NavigableMap<Long, Sighting> byPile = new TreeMap<>();
        anchors.forEach(seen -> byPile.putIfAbsent(seen.station.pileMm(), seen));
        List<Placed> placed = new ArrayList<>();
        for (Station station : own) {
            long pileMm = station.pileMm();
            Sighting anchor = Stream.of(byPile.floorEntry(pileMm), byPile.ceilingEntry(pileMm))
                    .filter(Objects::nonNull)
                    .min(Comparator.comparingLong(entry -> Math.abs(entry.getKey() - pileMm)))
                    .orElseThrow()
                    .getValue();
            long aheadMm = (pileMm - anchor.station.pileMm()) * (rises ? 1 : -1);
            placed.add(new Placed(station, Math.round(anchor.distanceM * 1000) + aheadMm));
        }
        return placed;
    }

    private static List<Sighting> sight(List<Station> stations, RoadLine line) {
        List<Sighting> sightings = new ArrayList<>();
        for (Station station : stations) {
            if (station.place() != null) {
                RoadLine.Projection foot = line.project(station.place());
                if (Math.abs(foot.offsetM()) <= NEAR_M) {
                    double distanceM = foot.distanceM() + line.overshootM(station.place(), foot);
                    sightings.add(new Sighting(station, distanceM, foot.offsetM()));
                }
            }
        }
        return sightings;
    }

    /** A road that only crosses the corridor has its stations at one distance, however many they are. */
    private static double support(List<Sighting> seen) {
        return seen.stream()
                .collect(Collectors.toMap(one -> Math.round(one.distanceM / NEAR_M), Sighting::weight, Math::max))
                .values()
                .stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    /** By most of the stations, since an owner's coordinates can be wrong. */
    private static boolean sharesPiles(List<Sighting> seen, Chainage chainage) {
        return chainage.equations().list().isEmpty()
                && 2
                                * seen.stream()
                                        .filter(one -> Math.abs(chainage.distanceMm(one.station.pileMm()) / 1000.0
                                                        - one.distanceM)
                                                <= SAME_PILE_M)
                                        .count()
                        > seen.size();
    }

    /** Whether the owner's piles rise in the corridor's direction of travel. */
    private boolean rises(List<Sighting> seen, Chainage chainage, RoadLine line) {
        Sighting first = Collections.min(seen, Comparator.comparingDouble(Sighting::distanceM));
        Sighting last = Collections.max(seen, Comparator.comparingDouble(Sighting::distanceM));
        if (last.distanceM - first.distanceM > NEAR_M) {
            return last.station.pileMm() > first.station.pileMm();
        }
        if (sharesPiles(seen, chainage)) {
            return chainage.endMm() > chainage.startMm();
        }
        Compass signed = first.station.direction();
        return (signed.agreement(line.bearing()) > 0) == rising.contains(signed);
    }

    private Refusal none(String kind) {
        return file.refuse("none of its " + kind + " lies within " + Words.length(NEAR_M)
                + " of this corridor. Send the list that covers this road.");
    }
}
