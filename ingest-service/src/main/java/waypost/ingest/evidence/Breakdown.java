package waypost.ingest.evidence;

import java.util.Arrays;
import waypost.core.plan.Routes;
import waypost.core.problem.Problem;
import waypost.core.score.Losses;
import waypost.core.score.Scorer;
import waypost.core.score.SectionEstimate;
import waypost.core.score.TripEstimate;

/** A plan's error on a problem's days, cut by day, period, cell and speed. Each cut is in seconds per period. */
final class Breakdown {
    final double[] errorSByDay;
    final double[] errorSByPeriod;
    final double[] errorSByCell;
    final SpeedBands bands = new SpeedBands();

    private final int trips;
    private double trueTimeS;
    private double tripErrorS;
    private double tripErrorShare;
    private double tripBiasS;

    Breakdown(Problem problem, int[][] cells) {
        errorSByDay = new double[problem.samples().size()];
        errorSByPeriod = new double[problem.periodCount()];
        errorSByCell = new double[problem.cellCount()];
        trips = errorSByDay.length * errorSByPeriod.length;
        Scorer scorer = Scorer.of(problem);
        for (int day = 0; day < errorSByDay.length; day++) {
            for (int period = 0; period < cells.length; period++) {
                add(day, period, TripEstimate.of(scorer, day, period, cells[period]));
            }
        }
        var losses = new Losses(scorer);
        for (int period = 1; period < cells.length; period++) {
            addMoves(
                    period, cells[period - 1], cells[period], losses.movingS(period, cells[period - 1], cells[period]));
        }
    }

    /** What is lost while moving is a mean over the days, and is laid at the places where sensors arrive late. */
    private void addMoves(int period, int[] lastRow, int[] row, double lossS) {
        errorSByPeriod[period] += lossS;
        Arrays.setAll(errorSByDay, day -> errorSByDay[day] + lossS / errorSByPeriod.length);
        int moves = Routes.countMoves(lastRow, row);
        for (int sensor = 0; sensor < row.length; sensor++) {
            errorSByCell[row[sensor] - 1] += row[sensor] == lastRow[sensor] ? 0 : lossS / moves / errorSByPeriod.length;
        }
    }

    double errorSPerPeriod() {
        return Arrays.stream(errorSByDay).average().orElseThrow();
    }

    Evidence.TripError trip() {
        return new Evidence.TripError(
                trueTimeS / trips, tripErrorS / trips, 100 * tripErrorShare / trips, tripBiasS / trips);
    }

    private void add(int day, int period, TripEstimate trip) {
        trueTimeS += trip.trueTimeS();
        tripErrorS += trip.errorS();
        tripErrorShare += trip.trueTimeS() > 0 ? trip.errorS() / trip.trueTimeS() : 0;
        tripBiasS += trip.estimatedTimeS() - trip.trueTimeS();
        for (int k = 0; k < trip.sections().size(); k++) {
            SectionEstimate section = trip.sections().get(k);
            errorSByDay[day] += section.errorS() / errorSByPeriod.length;
            errorSByPeriod[period] += section.errorS() / errorSByDay.length;
            bands.add(
                    section.trueSpeedKmh() * section.trueTimeS(),
                    section.trueSpeedKmh(),
                    section.fusedSpeedKmh(),
                    trip.speedErrorsKmh()[k]);
            // A section runs from midpoint to midpoint, so each step between two cells is half in each.
            int steps = section.toCell() - section.fromCell();
            for (int cell = section.fromCell(); cell < section.toCell(); cell++) {
                errorSByCell[cell - 1] += section.errorS() / (2 * steps) / trips;
                errorSByCell[cell] += section.errorS() / (2 * steps) / trips;
            }
        }
    }
}
