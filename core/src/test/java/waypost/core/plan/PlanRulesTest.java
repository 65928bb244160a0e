package waypost.core.plan;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waypost.core.problem.Problem;
import waypost.core.problem.StepWindow;
import waypost.core.testing.Roads;

class PlanRulesTest {
    private static final Problem ROAD = Roads.random(1, 9, 2, 1)
            .mobileSensors(2)
            .fixedCells(new int[] {4})
            .closedCells(new int[] {5})
            .window(new StepWindow(-1, 5))
            .build();

    @Test
    void routesMayCrossAndUseTheWholeWindow() {
        assertThat(PlanRules.findViolation(ROAD, new int[][] {{3, 1}, {2, 6}})).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0,3,OFF_ROAD,0,0",
        "3,10,OFF_ROAD,1,10",
        "4,6,FIXED_CELL,0,4",
        "3,5,CLOSED_CELL,1,5",
        "3,3,SHARED_CELL,1,3",
        "1,2,STEP_TOO_SMALL,0,1",
        "3,7,STEP_TOO_LARGE,1,7"
    })
    void namesTheBrokenRuleAndItsPlace(int first, int second, Rule rule, int sensor, int cell) {
        assertThat(PlanRules.findViolation(ROAD, new int[][] {{3, 1}, {first, second}}))
                .contains(new Violation(rule, 1, sensor, cell));
    }

    @Test
    void needsOneCellPerPeriodAndSensor() {
        assertThat(PlanRules.findViolation(ROAD, new int[][] {{1, 2}})).contains(new Violation(Rule.SHAPE, 1, 0, 0));
        assertThat(PlanRules.findViolation(ROAD, new int[][] {{1, 2}, {1}}))
                .contains(new Violation(Rule.SHAPE, 1, 1, 0));
    }

    @Test
    void evenSpacingCountsOpenCellsOnly() {
        // Of the open cells 1 2 3 6 7 8 9, numbers 7/4 and 21/4, rounded down and counted from 0.
        assertThat(EvenSpacing.cells(ROAD)).isDeepEqualTo(new int[][] {{2, 8}, {2, 8}});
    }
}
