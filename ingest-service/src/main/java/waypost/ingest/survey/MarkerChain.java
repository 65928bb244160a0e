package waypost.ingest.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.LonLat;
import waypost.ingest.table.Upload;

/** The markers that span a corridor, in the direction of travel, checked against their places on the ground. */
final class MarkerChain {
    private static final double SHARPEST_TURN_DEGREES = 150;
    /** How far a marker's coordinates may plausibly be off. */
    private static final double SLACK_M = 30;

    private MarkerChain() {}

    static List<Marker> spanning(Chainage chainage, List<Marker> all, Upload file, List<String> warnings) {
        List<Marker> sorted = sorted(chainage, all);
        boolean startless = chainage.distanceOfRunMm(sorted.get(0).runMm()) > Chainage.ROUNDING_MM;
        if (startless
                || chainage.distanceOfRunMm(sorted.get(sorted.size() - 1).runMm())
                        < chainage.lengthMm() - Chainage.ROUNDING_MM) {
            String field = startless ? "start" : "end";
            throw Refusal.invalid(
                    field,
                    "The " + field + ", " + chainage.label(startless ? 0 : chainage.lengthMm())
                            + ", is off the road that "
                            + file.fileName() + " marks, from " + describe(sorted.get(0)) + " to "
                            + describe(sorted.get(sorted.size() - 1))
                            + ". Choose a pile between those, or add markers.");
        }
        return nearest(chainage, sorted, file, warnings);
    }

    /** Those on the corridor, and the next at or beyond each end if there is one. */
    static List<Marker> nearest(Chainage chainage, List<Marker> all, Upload file, List<String> warnings) {
        List<Marker> sorted = sorted(chainage, all);
        int first = 0;
        int last = 0;
        for (; last < sorted.size() - 1; last++) {
            long distanceMm = chainage.distanceOfRunMm(sorted.get(last).runMm());
            if (distanceMm <= Chainage.ROUNDING_MM) {
                first = last;
            } else if (distanceMm >= chainage.lengthMm() - Chainage.ROUNDING_MM) {
                break;
            }
        }
        // Two at least, to show which way the piles run.
        last = Math.max(1, last);
        // The neighbours just outside show whether an end marker is out of order.
        try {
            checkTurns(sorted.subList(Math.max(0, first - 1), Math.min(sorted.size(), last + 2)), file);
        } catch (Refusal fault) {
            throw offerSoundPart(fault, sorted.subList(first, last + 1));
        }
        List<Marker> chain = sorted.subList(first, last + 1);
        SwappedAxes.check(chain, file);
        checkSpacing(chain, file, warnings);
        return chain;
    }

    private static List<Marker> sorted(Chainage chainage, List<Marker> all) {
        return all.stream()
                .sorted(Comparator.comparingLong(marker -> chainage.distanceOfRunMm(marker.runMm())))
                .toList();
    }

    /** Rows may come in any order. But a mistyped pile also breaks the order, so then the whole road is checked. */
    static void checkOrder(List<Marker> rows, Upload file) {
        List<Marker> sorted =
                rows.stream().sorted(Comparator.comparingLong(Marker::runMm)).toList();
        int last = rows.size() - 1;
        if (!rows.equals(sorted)
                && !IntStream.rangeClosed(0, last).allMatch(i -> rows.get(i).equals(sorted.get(last - i)))) {
            checkTurns(sorted, file);
        }
    }

    static String describe(Marker marker) {
        return Words.quote(marker.label()) + " (row " + marker.row() + ")";
    }

    private static void checkTurns(List<Marker> chain, Upload file) {
        for (int i = 1; i + 1 < chain.size(); i++) {
            LonLat here = chain.get(i).place();
            LonLat before = chain.get(i - 1).place();
            LonLat after = chain.get(i + 1).place();
            double opening = Math.abs(Math.IEEEremainder(here.bearingTo(before) - here.bearingTo(after), 360));
            if (180 - opening > SHARPEST_TURN_DEGREES
                    && Math.min(here.metresTo(before), here.metresTo(after)) > SLACK_M) {
                throw file.refuse(
                        chain.get(i).row(),
                        "the road would double back between marker "
                                + Words.quote(chain.get(i).label()) + " and " + describe(chain.get(i + 1))
                                + ", so the markers are out of order. Check their piles and coordinates.");
            }
        }
    }

    /** An owner's list is not the planner's to correct, but a part of its road may serve. */
    private static Refusal offerSoundPart(Refusal fault, List<Marker> chain) {
        List<Marker> longest = List.of();
        int from = 0;
        for (int i = 1; i < chain.size(); i++) {
            from = isSpacedRightly(chain.get(i - 1), chain.get(i)) ? from : i;
            longest = i + 1 - from > longest.size() ? chain.subList(from, i + 1) : longest;
        }
        return longest.size() < 3 || longest.size() == chain.size()
                ? fault
                : fault.orElse(
                        "set start and end to " + Words.quote(longest.get(0).label()) + " and "
                                + Words.quote(longest.get(longest.size() - 1).label())
                                + ", between which the piles and coordinates agree");
    }

    private static boolean isSpacedRightly(Marker before, Marker marker) {
        double groundM = before.place().metresTo(marker.place());
        double pilesM = Math.abs(marker.runMm() - before.runMm()) / 1000.0;
        return groundM <= 1.2 * pilesM + SLACK_M && groundM >= pilesM / 2 - SLACK_M;
    }

    private static void checkSpacing(List<Marker> chain, Upload file, List<String> warnings) {
        List<String> doubts = new ArrayList<>();
        for (int i = 1; i < chain.size(); i++) {
            Marker marker = chain.get(i);
            double groundM = chain.get(i - 1).place().metresTo(marker.place());
            double pilesM = Math.abs(marker.runMm() - chain.get(i - 1).runMm()) / 1000.0;
            String finding = "marker " + Words.quote(marker.label()) + " lies " + Words.length(groundM) + " from "
                    + describe(chain.get(i - 1)) + ", but their piles are " + Words.length(pilesM) + " apart.";
            if (groundM > 3 * pilesM + SLACK_M || groundM < pilesM / 10 - SLACK_M) {
                throw file.refuse(marker.row(), finding + " Check its pile, its coordinates and the unit.");
            }
            if (!isSpacedRightly(chain.get(i - 1), marker)) {
                doubts.add(file.place(marker.row()) + ": " + finding);
            }
        }
        if (!doubts.isEmpty()) {
            warnings.add(doubts.get(0) + (doubts.size() > 1 ? " There are " + doubts.size() + " such places." : "")
                    + " Lengths follow the piles; check the map there.");
        }
    }
}
