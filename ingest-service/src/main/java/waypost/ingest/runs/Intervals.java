package waypost.ingest.runs;

import java.util.Comparator;
import java.util.List;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.Intake;

/** The intervals that all of an upload's recordings are gathered into. Interval 0 starts at {@code phaseS}. */
record Intervals(int intervalS, long phaseS) {
    /** Simulators end an interval on a time step, which is at most this long. */
    static final double SLACK_S = 0.5;

    /** The longest interval that any file states, since none can be split. Shorter ones are added up. */
    static Intervals of(List<Outline> outlines, Intake intake) {
        Outline coarsest = outlines.stream()
                .max(Comparator.comparingLong(Intervals::statedS))
                .orElseThrow();
        Observation longest = coarsest.longest;
        int askedS = intake.answers().intervalS();
        if (longest == null) {
            return new Intervals(askedS, 0);
        }
        int statedS = (int) Math.max(1, statedS(coarsest));
        int intervalS = intake.answers().intervalMinutes() != null && askedS % statedS == 0 ? askedS : statedS;
        boolean overruled = intake.answers().intervalMinutes() != null && askedS != statedS;
        if (intervalS == statedS && (overruled || outlines.stream().anyMatch(other -> statedS(other) != statedS))) {
            intake.collector()
                    .warn("All readings are gathered into intervals of " + Words.duration(intervalS) + ", those of "
                            + coarsest.file().fileName() + ".");
        }
        intake.collector().declareInterval(coarsest.file(), longest.row(), intervalS);
        return new Intervals(intervalS, Math.round(longest.fromS()) % statedS);
    }

    int slotAt(double timeS) {
        return (int) Math.floor((timeS - phaseS) / intervalS);
    }

    /** The last interval that a span reaches into. */
    int slotBefore(double timeS) {
        return (int) Math.ceil((timeS - phaseS) / intervalS) - 1;
    }

    long startS(int slot) {
        return phaseS + (long) slot * intervalS;
    }

    int slotOf(Upload file, Observation one) {
        int slot = slotAt((one.fromS() + one.toS()) / 2);
        if (one.fromS() < startS(slot) - SLACK_S || one.toS() > startS(slot + 1) + SLACK_S) {
            throw file.refuse(
                    one.row(),
                    "its interval from " + Words.number(one.fromS()) + " to " + Words.number(one.toS())
                            + " s does not fit into the upload's longest, of " + Words.duration(intervalS) + " from "
                            + phaseS + " s. Record all with the same interval and start.");
        }
        return slot;
    }

    /** The share of an interval that lies in a span. */
    double share(int slot, double fromS, double toS) {
        return (Math.min(toS, (double) startS(slot + 1)) - Math.max(fromS, (double) startS(slot))) / intervalS;
    }

    private static long statedS(Outline outline) {
        Observation longest = outline.longest;
        return longest == null ? 0 : Math.round(longest.toS() - longest.fromS());
    }
}
