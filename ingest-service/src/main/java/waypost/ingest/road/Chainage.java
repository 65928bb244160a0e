package waypost.ingest.road;

import java.util.stream.IntStream;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;

/**
 * A corridor's measure: it turns piles, which may rise or fall, into distances from the start, and those into cells.
 * Cells count from 1, and the last takes the remainder. The start and end are {@linkplain Equations runs}, which are
 * the piles themselves on a road with no station equation.
 */
public record Chainage(long startMm, long endMm, long cellLengthMm, Unit unit, Equations equations) {
    public static final int MOST_CELLS = 5000;
    /** Labels are rounded, so one that misses an end by this little means that end. */
    public static final long ROUNDING_MM = 1000;

    /** How far along the road a station tells anything of the traffic. */
    public static final long REACH_MM = 5_000_000;

    public Chainage {
        long lengthMm = Math.abs(endMm - startMm);
        if (lengthMm < cellLengthMm) {
            throw Refusal.invalid(
                    "end",
                    "From " + equations.label(startMm, unit) + " to " + equations.label(endMm, unit) + " is "
                            + Words.length(lengthMm / 1000.0) + ", less than one cell of "
                            + Words.length(cellLengthMm / 1000.0) + ". Move the end, or choose shorter cells.");
        }
        if (lengthMm / cellLengthMm > MOST_CELLS) {
            throw Refusal.invalid(
                    "cellLengthM",
                    "Cells of " + Words.length(cellLengthMm / 1000.0) + " would number "
                            + Words.whole(lengthMm / cellLengthMm) + ", over the limit of "
                            + Words.whole(MOST_CELLS) + ". Choose longer cells or a shorter corridor.");
        }
    }

    public Chainage(long startMm, long endMm, long cellLengthMm, Unit unit) {
        this(startMm, endMm, cellLengthMm, unit, Equations.NONE);
    }

    public long lengthMm() {
        return Math.abs(endMm - startMm);
    }

    public int cellCount() {
        return (int) (lengthMm() / cellLengthMm);
    }

    /** Negative before the start, and over the length past the end. A pile in a gap or an overlap is refused. */
    public long distanceMm(long pileMm) {
        return distanceOfRunMm(equations.runMm(
                new Pile(pileMm, ""),
                unit,
                (complaint, choices) -> Refusal.invalid(null, "Pile " + Piles.format(pileMm, unit) + " " + complaint)));
    }

    public long distanceOfRunMm(long runMm) {
        return endMm > startMm ? runMm - startMm : startMm - runMm;
    }

    public long pileMm(long distanceMm) {
        return equations.pileMm(runMm(distanceMm));
    }

    public String label(long distanceMm) {
        return equations.label(runMm(distanceMm), unit);
    }

    private long runMm(long distanceMm) {
        return endMm > startMm ? startMm + distanceMm : startMm - distanceMm;
    }

    public boolean contains(long distanceMm) {
        return distanceMm >= -ROUNDING_MM && distanceMm <= lengthMm() + ROUNDING_MM;
    }

    public long clampMm(long distanceMm) {
        return Math.max(0, Math.min(lengthMm(), distanceMm));
    }

    public int cellAt(long distanceMm) {
        return (int) Math.min(cellCount(), clampMm(distanceMm) / cellLengthMm + 1);
    }

    public long cellFromMm(int cell) {
        return (cell - 1) * cellLengthMm;
    }

    public long cellToMm(int cell) {
        return cell == cellCount() ? lengthMm() : cell * cellLengthMm;
    }

    public long midpointMm(int cell) {
        return (cellFromMm(cell) + cellToMm(cell)) / 2;
    }

    public double[] cellLengthsM() {
        return IntStream.rangeClosed(1, cellCount())
                .mapToDouble(cell -> (cellToMm(cell) - cellFromMm(cell)) / 1000.0)
                .toArray();
    }

    /** The end of a sentence about a pile that this corridor does not contain. */
    public String offRoad() {
        return "is off the road, which runs from " + label(0) + " to " + label(lengthMm()) + " (in " + unit
                + "). Give a pile between those.";
    }
}
