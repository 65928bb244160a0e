package waypost.ingest.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import waypost.ingest.solve.SolveStatus;

class FindingsTest {
    @Test
    void theKneeIsWhereGainsFlatten() {
        assertThat(Findings.knee(curve(300, 180, 100, 90, 85, 82, 80, 81)))
                .map(Point::value)
                .contains(3.0);
        assertThat(Findings.knee(curve(100, 90, 80, 70, 60))).isEmpty();
        assertThat(Findings.knee(curve(100, 95, 96, 95, 97))).isEmpty();
    }

    @Test
    void theFewestSensorsMayBeParked() {
        List<Point> points = List.of(point(1, false, 90, 80.0, null), point(2, false, 70, 60.0, null));
        assertThat(Findings.fewest(points, 65)).map(Point::value).contains(2.0);
        assertThat(Findings.fewest(points, 59)).isEmpty();
    }

    @Test
    void kindsAreComparedWithinOneBudget() {
        List<Point> points = List.of(
                point(1, false, 90, null, 1.0),
                point(1, true, 70, null, 2.0),
                point(2, false, 60, null, 2.0),
                point(2, true, 10, null, 4.0));
        assertThat(Findings.describe(StudyKind.PERMANENT, points))
                .isEqualTo(
                        "For up to 2, the best buy of mobile sensors is 2, with an error of 60 s; that of permanent detectors is 1, with 70 s.");
    }

    private static List<Point> curve(double... errorsS) {
        return IntStream.range(0, errorsS.length)
                .mapToObj(i -> point(i + 1, false, errorsS[i], null, null))
                .toList();
    }

    private static Point point(int sensors, boolean permanent, double errorS, Double parkedS, Double cost) {
        return new Point(new UUID(0, sensors), SolveStatus.DONE, sensors, permanent, errorS, parkedS, null, null, cost);
    }
}
