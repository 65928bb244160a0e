package waypost.ingest.inspect;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import waypost.core.score.SectionEstimate;

/** One section through a day. Sections count from 1; without fixed sensors, their ends move with the mobile ones. */
public record Section(int section, List<SectionPeriod> periods) {

    /** A reading is null where the section has no sensor of that kind, and every flow where the data has none. */
    public record SectionPeriod(
            int fromCell,
            int toCell,
            int mobileCount,
            @Nullable Double fixedSpeedKmh,
            @Nullable Double mobileSpeedKmh,
            double fusedSpeedKmh,
            double trueSpeedKmh,
            @Nullable Double fixedFlowVph,
            @Nullable Double mobileFlowVph,
            @Nullable Double fusedFlowVph,
            @Nullable Double trueFlowVph,
            double estimatedTimeS,
            double trueTimeS) {}

    static List<Section> list(SolveDay day, int[][] cells) {
        List<List<SectionEstimate>> byPeriod = day.listSections(cells);
        return IntStream.range(0, byPeriod.get(0).size())
                .mapToObj(index -> new Section(
                        index + 1,
                        byPeriod.stream()
                                .map(sections -> period(day, sections.get(index)))
                                .toList()))
                .toList();
    }

    private static SectionPeriod period(SolveDay day, SectionEstimate estimate) {
        return new SectionPeriod(
                estimate.fromCell(),
                estimate.toCell(),
                estimate.mobileCount(),
                estimate.fixedSpeedKmh(),
                estimate.mobileSpeedKmh(),
                estimate.fusedSpeedKmh(),
                estimate.trueSpeedKmh(),
                day.toVph(estimate.fixedFlow()),
                day.toVph(estimate.mobileFlow()),
                day.toVph(estimate.fusedFlow()),
                day.toVph(estimate.trueFlow()),
                estimate.estimatedTimeS(),
                estimate.trueTimeS());
    }
}
