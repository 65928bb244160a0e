package waypost.ingest.inspect;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import waypost.ingest.road.Chainage;

/** How often a mobile sensor stands in one stretch, summed over the periods (the paper's table 5). */
public record Visits(String fromPile, String toPile, int fromCell, int toCell, double lengthM, int visits) {
    private static final int EQUAL_STRETCHES = 5;

    /** The stretches lie between the fixed sensors; where there are none, they are equal. A shared cell counts for the later. */
    static List<Visits> list(int[][] cells, int[] fixedCells, Chainage chainage) {
        int last = chainage.cellCount();
        IntStream cuts = fixedCells.length > 0
                ? IntStream.of(fixedCells)
                : IntStream.range(1, EQUAL_STRETCHES).map(i -> 1 + i * last / EQUAL_STRETCHES);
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
