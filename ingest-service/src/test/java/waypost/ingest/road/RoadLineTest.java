package waypost.ingest.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import waypost.ingest.Roads;

class RoadLineTest {
    @Test
    void theIndexFindsWhatASearchOfEveryPieceFinds() {
        var random = new Random(5);
        List<LonLat> vertices = IntStream.range(0, 60)
                .mapToObj(i -> Roads.at(1500 * Math.sin(i / 5.0), 100 * i + random.nextInt(80)))
                .toList();
        RoadLine line = RoadLine.measured(vertices);
        for (int run = 0; run < 100; run++) {
            LonLat place = Roads.at(random.nextInt(4000) - 2000, random.nextInt(7000) - 500);
            double nearestM = IntStream.range(1, vertices.size())
                    .mapToDouble(i -> Math.abs(RoadLine.measured(vertices.subList(i - 1, i + 1))
                            .project(place)
                            .offsetM()))
                    .min()
                    .orElseThrow();
            assertThat(Math.abs(line.project(place).offsetM())).isCloseTo(nearestM, within(0.01 * nearestM));
        }
    }

    @Test
    void tellsAPlaceBeyondAnEndFromOneBesideIt() {
        RoadLine line = RoadLine.measured(Roads.east(0, 1000));
        Map.of(Roads.at(-40, 5), -40.0, Roads.at(500, 30), 0.0, Roads.at(1025, -8), 25.0)
                .forEach((place, beyondM) ->
                        assertThat(line.overshootM(place, line.project(place))).isCloseTo(beyondM, within(0.01)));
    }
}
