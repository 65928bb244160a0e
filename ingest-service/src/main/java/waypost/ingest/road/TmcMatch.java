package waypost.ingest.road;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Upload;

/** Lays TMC segments, known only by their ends and their length, onto a corridor. */
final class TmcMatch {
    private static final double NEAR_M = 100;
    private static final double LEAST_LENGTH_SHARE = 0.7;
    private static final double MOST_LENGTH_SHARE = 1.15;

    private record Fit(TmcSegment segment, TmcStretch stretch, double offsetM) {
        long lengthMm() {
            return stretch.toMm() - stretch.fromMm();
        }

        double weight() {
            return lengthMm() / (1 + offsetM / 30);
        }
    }

    private final Chainage chainage;
    private final RoadLine line;

    TmcMatch(Chainage chainage, RoadLine line) {
        this.chainage = chainage;
        this.line = line;
    }

    /** Where roads run side by side, the one that follows the corridor longest and closest has it. */
    List<TmcStretch> along(Upload file, List<TmcSegment> segments, List<String> warnings) {
        List<List<Fit>> roads = segments.stream()
                .flatMap(segment -> fit(segment).stream())
                .collect(Collectors.groupingBy(fit -> name(fit.segment), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingDouble(
                        fits -> -fits.stream().mapToDouble(Fit::weight).sum()))
                .toList();
        NavigableMap<Long, TmcStretch> taken = new TreeMap<>();
        Set<String> used = new LinkedHashSet<>();
        Set<String> beside = new LinkedHashSet<>();
        for (List<Fit> road : roads) {
            for (Fit fit : road) {
                if (2 * overlapMm(fit.stretch, taken) < fit.lengthMm()
                        && taken.putIfAbsent(fit.stretch.fromMm(), fit.stretch) == null) {
                    used.add(name(fit.segment));
                } else {
                    beside.add(fit.segment.code());
                }
            }
        }
        if (taken.isEmpty()) {
            throw file.refuse(
                    "none of its " + Words.count(segments.size(), "segment")
                            + " runs along this corridor in its direction. Check the download, or make the corridor from this file.");
        }
        if (used.size() > 1) {
            warnings.add(file.fileName() + ": the corridor follows more than one road: " + Words.list(used) + ".");
        }
        if (!beside.isEmpty()) {
            warnings.add(file.fileName() + ": segments that run beside those of "
                    + used.iterator().next() + " were left out: " + Words.list(beside) + ".");
        }
        return List.copyOf(taken.values());
    }

    /** A segment fits if the way from its start to the line, along that, and on to its end is about its own length. */
    private Optional<Fit> fit(TmcSegment segment) {
        RoadLine.Projection start = line.project(segment.start());
        RoadLine.Projection end = line.project(segment.end());
        boolean startsOn = isBeside(segment.start(), start);
        boolean endsOn = isBeside(segment.end(), end);
        double fromM = startsOn ? start.distanceM() : 0;
        double toM = endsOn ? end.distanceM() : line.endM();
        double wayM = (startsOn ? 0 : segment.start().metresTo(line.placeAt(0)))
                + (toM - fromM)
                + (endsOn ? 0 : segment.end().metresTo(line.placeAt(toM)));
        double lengthM = segment.lengthMm() / 1000.0;
        long fromMm = chainage.clampMm(Math.round(fromM * 1000));
        long toMm = chainage.clampMm(Math.round(toM * 1000));
        if (end.distanceM() <= start.distanceM()
                || toMm - fromMm < Chainage.ROUNDING_MM
                || wayM < LEAST_LENGTH_SHARE * lengthM
                || wayM > MOST_LENGTH_SHARE * lengthM + NEAR_M) {
            return Optional.empty();
        }
        double offsetM = Math.max(startsOn ? Math.abs(start.offsetM()) : 0, endsOn ? Math.abs(end.offsetM()) : 0);
        return Optional.of(new Fit(segment, new TmcStretch(segment.code(), fromMm, toMm), offsetM));
    }

    private boolean isBeside(LonLat place, RoadLine.Projection foot) {
        return Math.abs(foot.offsetM()) <= NEAR_M && Math.abs(line.overshootM(place, foot)) < 1;
    }

    private static long overlapMm(TmcStretch stretch, NavigableMap<Long, TmcStretch> taken) {
        long firstMm = Objects.requireNonNullElse(taken.floorKey(stretch.fromMm()), stretch.fromMm());
        return taken.subMap(firstMm, stretch.toMm()).values().stream()
                .mapToLong(other -> Math.max(
                        0, Math.min(other.toMm(), stretch.toMm()) - Math.max(other.fromMm(), stretch.fromMm())))
                .sum();
    }

    private static String name(TmcSegment segment) {
        return segment.road() + " " + segment.direction();
    }
}
