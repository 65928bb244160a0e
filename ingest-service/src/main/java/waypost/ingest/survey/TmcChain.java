package waypost.ingest.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.LonLat;
import waypost.ingest.road.RoadChoice;
import waypost.ingest.road.TmcSegment;
import waypost.ingest.road.TmcTable;
import waypost.ingest.table.Upload;

/** Puts TMC segments in the order of travel by their end points, since their road_order can be wrong or tied. */
final class TmcChain {
    /** The ends of neighbours are usually the same point, but can miss a little where a road changes hands. */
    private static final double LONGEST_JUMP_M = 50;

    private static final int MOST_PIECES = 500;

    private TmcChain() {}

    /** One road can change its name on the way, so none is asked for while each direction makes one chain. */
    static List<TmcSegment> pick(Upload file, List<TmcSegment> all, RoadChoice choice) {
        boolean oneRoad = choice.road() == null
                && all.stream().collect(Collectors.groupingBy(TmcSegment::direction)).values().stream()
                        .allMatch(segments -> isChain(file, segments));
        List<TmcSegment> ofRoad = oneRoad ? all : ofRoad(file, all, choice);
        return chain(file, choice.pickDirection(file, ofRoad, TmcSegment::direction));
    }

    /** Where two routes share a road, its name is theirs with a slash between. */
    private static List<TmcSegment> ofRoad(Upload file, List<TmcSegment> all, RoadChoice choice) {
        String answer = choice.road() == null ? null : TmcTable.roadName(choice.road());
        return new RoadChoice(answer, null)
                .pickRoad(
                        file,
                        all,
                        segment -> answer != null
                                        && Stream.of(segment.road().split("/", -1))
                                                .anyMatch(answer::equalsIgnoreCase)
                                ? answer
                                : segment.road());
    }

    private static boolean isChain(Upload file, List<TmcSegment> segments) {
        try {
            return !chain(file, segments).isEmpty();
        } catch (Refusal e) {
            return false;
        }
    }

    private static List<TmcSegment> chain(Upload file, List<TmcSegment> all) {
        List<TmcSegment> segments = all.stream()
                .filter(segment -> segment.lengthMm() > 0 && !segment.start().equals(segment.end()))
                .toList();
        Map<LonLat, TmcSegment> byStart = index(file, segments, TmcSegment::start);
        Map<LonLat, TmcSegment> byEnd = index(file, segments, TmcSegment::end);
        List<List<TmcSegment>> pieces = segments.stream()
                .filter(segment -> !byEnd.containsKey(segment.start()))
                .<List<TmcSegment>>map(
                        first -> Stream.iterate(first, Objects::nonNull, segment -> byStart.get(segment.end()))
                                .collect(Collectors.toCollection(ArrayList::new)))
                .collect(Collectors.toCollection(ArrayList::new));
        if (pieces.isEmpty() || pieces.stream().mapToInt(List::size).sum() < segments.size()) {
            throw file.refuse("its segments make a ring, or have no length. Keep the rows of the corridor alone.");
        }
        if (pieces.size() > MOST_PIECES) {
            throw file.refuse("its segments make " + Words.count(pieces.size(), "piece")
                    + " of road. Keep the rows of the corridor alone.");
        }
        while (pieces.size() > 1) {
            bridge(file, pieces);
        }
        return pieces.get(0);
    }

    private static Map<LonLat, TmcSegment> index(
            Upload file, List<TmcSegment> segments, Function<TmcSegment, LonLat> tip) {
        return segments.stream().collect(Collectors.toMap(tip, segment -> segment, (one, other) -> {
            throw file.refuse(
                    other.row(),
                    "the road has a branch at " + tip.apply(one).describe() + ", where segments "
                            + Words.quote(one.code()) + " and " + Words.quote(other.code())
                            + " meet. Remove the one that is not the main line.");
        }));
    }

    /** Joins the first piece to the nearest before or after it. */
    private static void bridge(Upload file, List<List<TmcSegment>> pieces) {
        List<TmcSegment> piece = pieces.remove(0);
        List<TmcSegment> next = Collections.min(pieces, Comparator.comparingDouble(other -> jumpM(piece, other)));
        List<TmcSegment> previous = Collections.min(pieces, Comparator.comparingDouble(other -> jumpM(other, piece)));
        boolean leads = jumpM(piece, next) <= jumpM(previous, piece);
        List<TmcSegment> before = leads ? piece : previous;
        List<TmcSegment> after = leads ? next : piece;
        if (jumpM(before, after) > LONGEST_JUMP_M) {
            TmcSegment last = before.get(before.size() - 1);
            throw file.refuse(
                    last.row(),
                    "the road has a gap of " + Words.length(jumpM(before, after)) + " at "
                            + last.end().describe() + ", between segments " + Words.quote(last.code()) + " and "
                            + Words.quote(after.get(0).code())
                            + ". Download the segments between, or keep the rows of one side.");
        }
        if (leads) {
            next.addAll(0, piece);
        } else {
            previous.addAll(piece);
        }
    }

    private static double jumpM(List<TmcSegment> before, List<TmcSegment> after) {
        return before.get(before.size() - 1).end().metresTo(after.get(0).start());
    }
}
