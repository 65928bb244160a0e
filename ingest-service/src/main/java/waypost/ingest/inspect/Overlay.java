package waypost.ingest.inspect;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import waypost.core.problem.Problem;
import waypost.core.problem.Sample;
import waypost.core.score.SectionEstimate;

@Schema(description = "A value for every period and cell of one day")
public record Overlay(
        OverlayKind kind,

        @Schema(description = "Null for clock times with no date", examples = "2019-04-01") @Nullable
        String day,

        @Schema(
                description = "As values[period][cell - 1], in km/h, or for flow in vehicles per hour. Null is no data",
                examples = "[[92.5, 88.1], [61.0, null]]")
        @Nullable
        Double[][] values) {
    @Schema(
            description =
                    "fused is the speed of the cell's section as the sensors would report it, true the cell's length over its true time, and difference the first less the second")
    public enum OverlayKind {
        FUSED,
        TRUE,
        DIFFERENCE,
        FLOW
    }

    /** With no plan, nothing is fused. */
    static Overlay of(OverlayKind kind, SolveDay day, int @Nullable [][] cells) {
        Problem problem = day.problem();
        double[] lengthsM = problem.cellLengthsM();
        Sample sample = day.sample();
        List<List<SectionEstimate>> sections = cells == null ? List.of() : day.listSections(cells);
        @Nullable Double[][] values = new Double[problem.periodCount()][lengthsM.length];
        for (int period = 0; period < values.length; period++) {
            double[] fusedKmh = spread(sections.isEmpty() ? List.of() : sections.get(period), lengthsM.length);
            for (int i = 0; i < lengthsM.length; i++) {
                double trueKmh = lengthsM[i] / sample.trueTimeS()[period][i] * 3.6;
                double value = switch (kind) {
                    case FUSED -> fusedKmh[i];
                    case TRUE -> trueKmh;
                    case DIFFERENCE -> fusedKmh[i] - trueKmh;
                    case FLOW -> Objects.requireNonNullElse(day.toVph(sample.flow()[period][i]), Double.NaN);
                };
                if (!Double.isNaN(value)) {
                    values[period][i] = Math.round(value * 10) / 10.0;
                }
            }
        }
        return new Overlay(kind, day.day(), values);
    }

    /** A cell that two sections share shows the one that starts in it. */
    private static double[] spread(List<SectionEstimate> sections, int cellCount) {
        double[] speedsKmh = new double[cellCount];
        Arrays.fill(speedsKmh, Double.NaN);
        sections.forEach(
                section -> Arrays.fill(speedsKmh, section.fromCell() - 1, section.toCell(), section.fusedSpeedKmh()));
        return speedsKmh;
    }
}
