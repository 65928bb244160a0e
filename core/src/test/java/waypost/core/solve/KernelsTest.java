package waypost.core.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The fast searches inside the solver, against plain loops. */
class KernelsTest {
    @Test
    void slidingMinimumEqualsAScan() {
        Random random = new Random(1);
        for (int trial = 0; trial < 3000; trial++) {
            int[] values = random.ints(20, -50, 50).toArray();
            int before = random.nextInt(1 + trial % 20);
            int after = random.nextInt(1 + trial / 20 % 20);
            int low = random.nextInt(20);
            int high = random.nextInt(low, 20);
            int from = Math.max(0, low - after);
            int to = random.nextInt(from, Math.min(20, high + before + 1));
            int[] out = new int[20];

            new SlidingMinimum(20, before, after).fill(values, low, high, from, to, out);

            for (int c = from; c <= to; c++) {
                assertThat(out[c])
                        .as("trial %d", trial)
                        .isEqualTo(Arrays.stream(values, Math.max(low, c - before), Math.min(high, c + after) + 1)
                                .min()
                                .orElseThrow());
            }
        }
    }

    @Test
    void bothFormsOfTheMinPlusProductEqualAScan() {
        Random random = new Random(3);
        for (int trial = 2; trial < 120; trial++) {
            int cells = trial / 2;
            int reach = Band.BLOCK * random.nextInt(5);
            Band band = trial % 2 == 0 ? Band.ahead(cells, reach) : Band.behind(cells, reach);
            Band mirror = trial % 2 == 0 ? Band.behind(cells, reach) : Band.ahead(cells, reach);
            int[] in = Arrays.copyOf(random.ints(cells, -Units.HUGE, Units.HUGE).toArray(), band.rows.length);
            int[] expected = new int[cells];
            Arrays.fill(expected, Units.HUGE);
            for (int from = 0; from < cells; from++) {
                for (int i = 0; i < band.rows[from].length; i++) {
                    int cost = random.nextInt(Units.HUGE);
                    int to = band.start(from) + i;
                    band.rows[from][i] = cost;
                    mirror.rows[to][from - mirror.start(to)] = cost;
                    expected[to] = Math.min(expected[to], in[from] + cost);
                }
            }
            int[] scattered = new int[cells];
            int[] gathered = new int[cells];

            band.multiply(mirror, in, scattered, new int[cells]);
            mirror.gather(in, gathered, new int[cells]);

            assertThat(expected).as("trial %d", trial).isEqualTo(scattered).isEqualTo(gathered);
        }
    }

    @Test
    void aShortlistKeepsTheCheapestAndKnowsWhatItDropped() {
        Random random = new Random(4);
        for (int trial = 0; trial < 300; trial++) {
            int capacity = 1 + random.nextInt(20);
            int[] costs = random.ints(capacity + 1 + trial, 0, 1 + trial).toArray();
            Shortlist list = new Shortlist(capacity);
            list.clear(Units.HUGE);

            IntStream.range(0, costs.length).forEach(id -> list.add(costs[id], id));

            int[] sorted = Arrays.stream(costs).sorted().toArray();
            assertThat(IntStream.range(0, list.trim())
                            .map(i -> costs[(int) list.id(i)])
                            .sorted()
                            .toArray())
                    .isEqualTo(Arrays.copyOf(sorted, capacity));
            assertThat(list.limit()).isEqualTo(sorted[capacity]);
        }
    }

    @Test
    void rowIndexEqualsAScan() {
        Random random = new Random(2);
        Supplier<int[]> draw =
                () -> random.ints(0, 30).distinct().limit(3).sorted().toArray();
        for (int trial = 0; trial < 500; trial++) {
            List<PooledRow> rows = Stream.generate(() -> new PooledRow(0, draw.get(), 0))
                    .limit(1 + trial % 200)
                    .toList();
            int[] cells = draw.get();
            int before = random.nextInt(6);
            int after = random.nextInt(6);

            int found = new RowIndex(rows, 3).findFirst(cells, before, after);

            assertThat(found)
                    .as("trial %d", trial)
                    .isEqualTo(IntStream.range(0, rows.size())
                            .filter(r -> IntStream.range(0, 3)
                                    .map(i -> rows.get(r).cells[i] - cells[i])
                                    .allMatch(gap -> gap >= -before && gap <= after))
                            .findFirst()
                            .orElse(-1));
        }
    }
}
