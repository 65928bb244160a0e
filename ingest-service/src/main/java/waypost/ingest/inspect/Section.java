package waypost.ingest.inspect;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import waypost.core.score.SectionEstimate;

@Schema(description = "One section through a day. Without fixed sensors, its ends move with the mobile ones")
public record Section(
        @Schema(description = "From 1, in the direction of travel", examples = "1")
        int section,

        @Schema(description = "One for each of the solve's periods")
        List<SectionPeriod> periods) {
    @Schema(description = "A section in one period. Every flow is null where the data has none")
    public record SectionPeriod(
            @Schema(description = "The cell in which it begins, from 1", examples = "1")
            int fromCell,

            @Schema(description = "The cell in which it ends, and the next begins", examples = "38")
            int toCell,

            @Schema(description = "The mobile sensors whose readings it uses", examples = "2")
            int mobileCount,

            @Schema(description = "As its fixed sensors read it; null without any", examples = "71.2") @Nullable
            Double fixedSpeedKmh,

            @Schema(description = "As its mobile sensors read it; null without any", examples = "58.4") @Nullable
            Double mobileSpeedKmh,

            @Schema(description = "As all its sensors together report it", examples = "62.7")
            double fusedSpeedKmh,

            @Schema(description = "Its length over its true time", examples = "60.3")
            double trueSpeedKmh,

            @Schema(description = "As its fixed sensors count it", examples = "3540") @Nullable
            Double fixedFlowVph,

            @Schema(description = "As its mobile sensors count it", examples = "3610") @Nullable
            Double mobileFlowVph,

            @Schema(description = "As all its sensors together report it", examples = "3587") @Nullable
            Double fusedFlowVph,

            @Schema(description = "The mean over its cells", examples = "3595") @Nullable
            Double trueFlowVph,

            @Schema(description = "Its length over its fused speed", examples = "215.3")
            double estimatedTimeS,

            @Schema(description = "The time that it takes to cross", examples = "223.9")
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
