package waypost.ingest.inspect;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import waypost.ingest.road.Chainage;

@Schema(description = "How often mobile sensors stand in one part of the road, as in the paper's table 5")
public record Visits(
        @Schema(examples = "K225+954") String fromPile,
        @Schema(examples = "K229+704") String toPile,
        @Schema(description = "From 1", examples = "1") int fromCell,

        @Schema(description = "A cell that two parts share counts for the later", examples = "38")
        int toCell,

        @Schema(examples = "3750") double lengthM,

        @Schema(description = "Sensors in it, summed over the periods", examples = "24")
        int visits) {
    private static final int EQUAL_PARTS = 5;

    /** The parts lie between the fixed sensors; where there are none, they are equal. */
    static List<Visits> list(int[][] cells, int[] fixedCells, Chainage chainage) {
        int last = chainage.cellCount();
        IntStream cuts = fixedCells.length > 0
                ? IntStream.of(fixedCells)
                : IntStream.range(1, EQUAL_PARTS).map(i -> 1 + i * last / EQUAL_PARTS);
        int[] starts = IntStream.concat(IntStream.of(1), cuts.filter(cell -> cell < last))
                .distinct()
                .sorted()
                .toArray();
        return IntStream.range(0, starts.length)
                .mapToObj(i -> {
                    boolean isLast = i == starts.length - 1;
                    int toCell = isLast ? last : starts[i + 1];
                    long fromMm = i == 0 ? 0 : chainage.midpointMm(starts[i]);
                    long toMm = isLast ? chainage.lengthMm() : chainage.midpointMm(toCell);
                    long visits = Stream.of(cells)
                            .flatMapToInt(IntStream::of)
                            .filter(cell -> cell >= starts[i] && (isLast || cell < toCell))
                            .count();
                    return new Visits(
                            chainage.label(fromMm),
                            chainage.label(toMm),
                            starts[i],
                            toCell,
                            (toMm - fromMm) / 1000.0,
                            (int) visits);
                })
                .toList();
    }
}
