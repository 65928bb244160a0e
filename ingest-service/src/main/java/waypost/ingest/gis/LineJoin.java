package waypost.ingest.gis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import waypost.ingest.refusal.Choice;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.LonLat;
import waypost.ingest.road.RoadLine;
import waypost.ingest.table.Upload;

/** Joins a road's parts, in any order and direction, into one line. Stretches drawn twice count once. */
final class LineJoin {
    /** About a metre. Ends that miss each other by less were meant to meet. */
    private static final double SNAP_DEGREES = 1e-5;

    private static final double TOUCH_M = 1;
    private static final int MOST_CHOICES = 200;

    private static final int MOST_ENDS_TRIED = 1000;

    private record Step(LonLat from, LonLat to) {}

    private record Square(long column, long row) {}

    private final Upload file;
    private final List<List<LonLat>> parts;
    private final List<String> names;
    private final Map<Square, LonLat> endBySquare = new HashMap<>();
    private final Map<LonLat, List<LonLat>> neighbours = new LinkedHashMap<>();
    private final Set<Step> drawn = new HashSet<>();

    /** {@code names} are offered as choices if the parts make no one line. */
    LineJoin(Upload file, List<List<LonLat>> parts, List<String> names) {
        this.file = file;
        this.parts = parts;
        this.names = names;
    }

    Centreline join(List<String> warnings) {
        List<List<LonLat>> distinct =
                parts.stream().map(LineJoin::withoutStops).distinct().toList();
        int repeats = parts.size() - distinct.size();
        // One part is taken as drawn, even where it crosses itself.
        List<LonLat> line = distinct.get(0);
        boolean oneWay = true;
        if (distinct.size() > 1) {
            for (List<LonLat> part : distinct) {
                repeats += link(snapped(part)) ? 1 : 0;
            }
            line = walkWhole();
            long forward = countDrawn(line);
            if (2 * forward < line.size() - 1) {
                Collections.reverse(line);
            }
            oneWay = forward == 0 || forward == line.size() - 1;
        }
        if (line.size() < 2) {
            throw file.refuse("its line has no length. Draw the road from end to end.");
        }
        if (repeats > 0) {
            warnings.add(
                    file.fileName() + ": repeats were dropped from " + Words.count(repeats, "part") + " of the line.");
        }
        return new Centreline(file, line, oneWay);
    }

    private static List<LonLat> withoutStops(List<LonLat> part) {
        return IntStream.range(0, part.size())
                .filter(i -> i == 0 || !part.get(i).equals(part.get(i - 1)))
                .mapToObj(part::get)
                .toList();
    }

    private List<LonLat> snapped(List<LonLat> part) {
        List<LonLat> moved = new ArrayList<>(part);
        moved.set(0, snapped(part.get(0)));
        moved.set(part.size() - 1, snapped(part.get(part.size() - 1)));
        return withoutStops(moved);
    }

    private LonLat snapped(LonLat end) {
        var home = new Square(Math.round(end.lon() / SNAP_DEGREES), Math.round(end.lat() / SNAP_DEGREES));
        LonLat known = endBySquare.get(home);
        for (int i = 0; i < 9 && known == null; i++) {
            known = endBySquare.get(new Square(home.column + i / 3 - 1, home.row + i % 3 - 1));
        }
        LonLat meeting = known == null ? end : known;
        endBySquare.put(home, meeting);
        return meeting;
    }

    /** Adds the part's steps, and tells whether any was there before. */
    private boolean link(List<LonLat> part) {
        boolean repeated = false;
        for (int i = 1; i < part.size(); i++) {
            LonLat from = part.get(i - 1);
            LonLat to = part.get(i);
            if (drawn.contains(new Step(to, from)) || !drawn.add(new Step(from, to))) {
                repeated = true;
            } else {
                neighbours.computeIfAbsent(from, unused -> new ArrayList<>(2)).add(to);
                neighbours.computeIfAbsent(to, unused -> new ArrayList<>(2)).add(from);
            }
        }
        return repeated;
    }

    private List<LonLat> walkWhole() {
        List<LonLat> ends = new ArrayList<>();
        neighbours.forEach((place, next) -> {
            if (next.size() > 2) {
                throw branch(place);
            }
            if (next.size() == 1) {
                ends.add(place);
            }
        });
        if (ends.isEmpty()) {
            throw refuse("its parts make a ring, or have no length. Cut the line to the corridor.");
        }
        List<LonLat> line = walk(ends.get(0));
        if (line.size() < neighbours.size()) {
            throw breakBeside(line, ends);
        }
        return line;
    }

    private List<LonLat> walk(LonLat end) {
        List<LonLat> line = new ArrayList<>(List.of(end));
        LonLat last = end;
        LonLat here = neighbours(end).get(0);
        while (neighbours(here).size() == 2) {
            line.add(here);
            LonLat next = neighbours(here).get(neighbours(here).get(0).equals(last) ? 1 : 0);
            last = here;
            here = next;
        }
        line.add(here);
        return line;
    }

    private List<LonLat> neighbours(LonLat place) {
        return neighbours.getOrDefault(place, List.of());
    }

    private long countDrawn(List<LonLat> line) {
        return IntStream.range(1, line.size())
                .filter(i -> drawn.contains(new Step(line.get(i - 1), line.get(i))))
                .count();
    }

    /** Names the place where another piece comes nearest to this one. A piece that touches its side is a branch. */
    private Refusal breakBeside(List<LonLat> piece, List<LonLat> ends) {
        RoadLine line = RoadLine.measured(piece);
        Set<LonLat> own = Set.copyOf(piece);
        List<LonLat> others = (ends.size() > 2 ? ends : neighbours.keySet())
                .stream()
                        .filter(place -> !own.contains(place))
                        .limit(MOST_ENDS_TRIED)
                        .toList();
        double[] apartM = others.stream()
                .mapToDouble(place -> Math.abs(line.project(place).offsetM()))
                .toArray();
        int nearest = IntStream.range(0, apartM.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> apartM[i]))
                .orElseThrow();
        LonLat place = others.get(nearest);
        if (apartM[nearest] <= TOUCH_M) {
            return branch(place);
        }
        return refuse("the line has a gap of " + Words.length(apartM[nearest]) + " between "
                + line.placeAt(line.project(place).distanceM()).describe() + " and " + place.describe()
                + ". Join its parts, or remove those that are not this road.");
    }

    private Refusal branch(LonLat place) {
        return refuse("the line has a branch at " + place.describe() + ". Remove the ramps and the other carriageway.");
    }

    private Refusal refuse(String complaint) {
        return names.size() < 2
                ? file.refuse(complaint)
                : Refusal.question(
                        "road",
                        file.fileName() + ": " + complaint + " Or set road to the one line that is meant: "
                                + Words.quoteAll(names) + ".",
                        names.stream().limit(MOST_CHOICES).map(Choice::of).toList());
    }
}
