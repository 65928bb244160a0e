package waypost.core.score;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import waypost.core.problem.Problem;
import waypost.core.problem.Sample;

/**
 * What the sensors say about the whole trip in one period of one sample. Its sections' errors partly cancel, and a
 * sensor between two sections lends its noise to both.
 *
 * @param errorS the expected absolute error of the trip's time, given the sensors' noise
 * @param speedErrorsKmh likewise of each section's speed
 */
public record TripEstimate(
        double trueTimeS,
        double estimatedTimeS,
        double errorS,
        List<SectionEstimate> sections,
        double[] speedErrorsKmh) {

    /** With mobile sensors in the cells of {@code row}. */
    public static TripEstimate of(Scorer scorer, int sample, int period, int[] row) {
        List<Section> cuts = scorer.cut(row);
        List<SectionEstimate> sections = scorer.listSections(sample, period, row);
        Map<Integer, Double> noiseSByCell = new HashMap<>();
        double[] speedErrorsKmh = new double[cuts.size()];
        for (int k = 0; k < cuts.size(); k++) {
            SectionEstimate section = sections.get(k);
            Map<Integer, Double> noiseKmhByCell = noiseKmhByCell(scorer, sample, period, cuts.get(k));
            double secondsPerKmh = section.estimatedTimeS() / section.fusedSpeedKmh();
            noiseKmhByCell.forEach((cell, kmh) -> noiseSByCell.merge(cell, kmh * secondsPerKmh, Double::sum));
            speedErrorsKmh[k] = expected(section.fusedSpeedKmh() - section.trueSpeedKmh(), noiseKmhByCell);
        }
        double trueTimeS =
                sections.stream().mapToDouble(SectionEstimate::trueTimeS).sum();
        double estimatedTimeS =
                sections.stream().mapToDouble(SectionEstimate::estimatedTimeS).sum();
        return new TripEstimate(
                trueTimeS,
                estimatedTimeS,
                expected(estimatedTimeS - trueTimeS, noiseSByCell),
                sections,
                speedErrorsKmh);
    }

    /** The spread that each sensor gives the section's speed, through the means of equations (2) and (15). */
    private static Map<Integer, Double> noiseKmhByCell(Scorer scorer, int sample, int period, Section section) {
        Problem problem = scorer.problem();
        Sample day = problem.samples().get(sample);
        int[] fixedCells = section.fixedCells();
        int[] mobileCells = section.mobileCells();
        double share = scorer.mobileShare(fixedCells.length, mobileCells.length);
        Map<Integer, Double> noise = new HashMap<>();
        for (int cell : fixedCells) {
            double speedKmh = Objects.requireNonNull(day.fixedSpeedKmh())[period][cell - 1];
            noise.put(cell, (1 - share) / fixedCells.length * problem.fixedError() * speedKmh);
        }
        for (int cell : mobileCells) {
            noise.put(
                    cell, share / mobileCells.length * problem.mobileError() * day.mobileSpeedKmh()[period][cell - 1]);
        }
        return noise;
    }

    private static double expected(double miss, Map<Integer, Double> noiseByCell) {
        double variance = noiseByCell.values().stream()
                .mapToDouble(noise -> noise * noise)
                .sum();
        return TimeError.expectedS(Math.abs(miss), Math.sqrt(variance));
    }
}
