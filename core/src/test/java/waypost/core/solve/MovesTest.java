package waypost.core.solve;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import waypost.core.problem.Problem;
import waypost.core.problem.StepWindow;
import waypost.core.testing.Roads;

class MovesTest {
    private static final double[] STEADY = {80, 80, 80, 80, 80, 80, 80, 80};

    @Test
    void oneSensorPassesAnotherWhereTheWindowAllows() {
        Problem.Builder road = Roads.withSpeeds(STEADY, STEADY).mobileSensors(2);
        int[][] rows = {{0, 3}, {3, 6}};

        assertThat(Moves.toRoutes(Space.of(road.build()), rows)).isDeepEqualTo(new int[][] {{0, 3}, {6, 3}});
        assertThat(Moves.toRoutes(Space.of(road.window(new StepWindow(0, 3)).build()), rows))
                .isDeepEqualTo(rows);
    }

    @Test
    void onlyTheMoveThatGainsIsKept() {
        // Each jam is read best from its own cell; in the steady periods any cell will do.
        Problem problem = Roads.withSpeeds(
                        STEADY,
                        new double[] {99, 50, 20, 99, 99, 99, 20, 99},
                        STEADY,
                        new double[] {99, 20, 99, 99, 99, 50, 20, 99},
                        STEADY)
                .build();

        int[][] rows = IdleMoves.remove(
                Space.of(problem), Searches.model(problem).exactCosts(), new int[][] {{0}, {1}, {3}, {5}, {7}});

        assertThat(rows).isDeepEqualTo(new int[][] {{1}, {1}, {1}, {5}, {5}});
    }
}
