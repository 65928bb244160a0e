package waypost.ingest.adjust;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A plan that a planner is trying out: cells[period][sensor]")
public record Draft(int[][] cells) {
    /** A body may lack anything; the rules then say what. */
    public static int[][] cellsOf(@Nullable Draft body) {
        return whole(body == null ? null : body.cells);
    }

    static int[][] whole(int @Nullable [][] cells) {
        return cells == null
                ? new int[0][]
                : Stream.of(cells)
                        .map(row -> Objects.requireNonNullElse(row, new int[0]))
                        .toArray(int[][]::new);
    }
}
