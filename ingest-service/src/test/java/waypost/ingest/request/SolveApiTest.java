package waypost.ingest.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static waypost.ingest.Api.api;
import static waypost.ingest.Api.ask;
import static waypost.ingest.Api.assertRefused;
import static waypost.ingest.Api.cells;
import static waypost.ingest.Api.get;
import static waypost.ingest.Api.json;
import static waypost.ingest.Api.problem;
import static waypost.ingest.Api.solve;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waypost.core.plan.PlanRules;
import waypost.core.problem.Problem;
import waypost.core.problem.StepWindow;
import waypost.core.score.Scorer;
import waypost.ingest.Api;
import waypost.ingest.Tables;

@QuarkusTest
class SolveApiTest {
    private String corridor;
    private String dataset;

    @BeforeEach
    void uploadFiveDays() {
        corridor = Api.corridor("solves");
        dataset = Api.dataset(corridor, Tables.queue(5));
    }

    @Test
    void byDefaultAPlanIsJudgedOnDaysThatItNeverSaw() throws IOException {
        JsonPath solve = solve(dataset, "'mobileSensors':3");
        assertThat(solve.getList("settings.fitDays")).containsExactly("2025-03-03", "2025-03-04", "2025-03-05");
        assertThat(solve.getList("settings.testDays")).containsExactly("2025-03-06", "2025-03-07");
        assertThat(solve.getList("periods.from")).containsExactly("08:00", "08:10", "08:20", "08:30", "08:40", "08:50");

        Problem fit = problem(solve.getString("id"), "fit");
        assertThat(List.of(fit.flowWeight(), fit.mobileError(), fit.fixedError()))
                .containsExactly(0.0, 0.10, 0.05);
        assertThat(fit.window()).isEqualTo(StepWindow.FORWARD);
        assertThat(PlanRules.findViolation(fit, cells(solve))).isEmpty();

        Problem unseen = problem(solve.getString("id"), "test");
        assertThat(unseen.samples())
                .extracting(day -> day.mobileSpeedKmh()[0][0])
                .containsExactly(103.0, 104.0);
        double errorS = solve.getDouble("evaluation.errorSPerPeriod");
        double evenS = solve.getDouble("evaluation.baselines.evenSpacing");
        assertThat(solve.getBoolean("evaluation.heldOut")).isTrue();
        assertThat(errorS)
                .isCloseTo(errorS(unseen, cells(solve)), withinPercentage(1e-3))
                .isLessThan(evenS);
        assertThat(evenS)
                .isCloseTo(
                        errorS(
                                unseen,
                                Collections.nCopies(6, new int[] {7, 21, 34}).toArray(int[][]::new)),
                        withinPercentage(1e-3));
        assertThat(solve.getString("evaluation.baselines.existingSensors")).isNull();
        assertThat(get("/solves?corridorId=" + corridor).getDouble("[0].errorSPerPeriod"))
                .isEqualTo(errorS);
    }

    @Test
    void theBestFixedBaselineIsTheSameSensorsParked() {
        double parkedS = solve(dataset, "'mobileSensors':2,'maxStep':0").getDouble("evaluation.errorSPerPeriod");
        assertThat(solve(dataset, "'mobileSensors':2").getDouble("evaluation.baselines.bestFixed"))
                .isEqualTo(parkedS);
    }

    @Test
    void aSolveKeepsItsProblemWhenTheCorridorChanges() throws IOException {
        Api.sensors(corridor, "name,km\nA,1.05\n");
        String id = solve(dataset, "'mobileSensors':2").getString("id");
        assertThat(problem(
                                solve(dataset, "'mobileSensors':2,'useFixedSensors':false")
                                        .getString("id"),
                                "fit")
                        .fixedCells())
                .isEmpty();
        Api.sensors(corridor, "name,km\nB,2\nC,3\n");
        assertThat(problem(id, "fit").fixedCells()).containsExactly(11);
        assertThat(get("/solves/" + id).getList("fixedSensors.name")).containsExactly("A");
    }

    @Test
    void existingSensorsAreScoredAlone() {
        String steady = Api.dataset(corridor, "time,km,speed_kmh\n08:00,0,90\n08:00,4,90\n");
        Api.sensors(corridor, "km\n1.05\n");
        JsonPath solve = solve(steady, "'mobileSensors':1,'useFixedSensors':false");
        // 3,900 m at 25 m/s take 156 s; a 5% error in speed is expected to miss that by 156 × 0.05 × √(2/π).
        assertThat(solve.getDouble("evaluation.baselines.existingSensors"))
                .isCloseTo(7.8 * Math.sqrt(2 / Math.PI), within(1e-4));
        assertThat(solve.getBoolean("evaluation.heldOut")).isFalse();
        assertRefused(api().get("/solves/{id}/problem?days=test", solve.getString("id")), 409, null, "no test days");
        assertRefused(ask(steady, "'mobileSensors':1,'flowWeight':1"), 422, "flowWeight", "no flow");
    }

    @Test
    void thePapersDrawnNoiseIsOptimisedOnButNeverJudgedOn() throws IOException {
        JsonPath solve = solve(
                dataset,
                "'mobileSensors':3,'noise':'drawn','flowWeight':1,'solver':'paper','fitDays':['2025-03-03'],'testDays':[]");
        Problem drawn = problem(solve.getString("id"), "fit");
        assertThat(drawn.mobileError()).isZero();
        assertThat(Math.abs(drawn.samples().get(0).mobileSpeedKmh()[0][0] - 100))
                .isCloseTo(10, within(1e-9));
        Problem expected = problem(
                solve(dataset, "'mobileSensors':3,'fitDays':['2025-03-03']").getString("id"), "fit");
        assertThat(solve.getDouble("evaluation.errorSPerPeriod"))
                .isCloseTo(errorS(expected, cells(solve)), withinPercentage(1e-3));
    }

    @Test
    void rulesReachTheProblem() throws IOException {
        JsonPath solve = solve(
                dataset,
                "'mobileSensors':2,'minStep':null,'maxStep':3,'closedCells':[30,5],'periodMinutes':20,'from':'08:10'");
        Problem fit = problem(solve.getString("id"), "fit");
        assertThat(fit.window()).isEqualTo(new StepWindow(null, 3));
        assertThat(fit.closedCells()).containsExactly(5, 30);
        assertThat(solve.getList("periods.to")).containsExactly("08:30", "08:50");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'seed':1                                                             | 422 | mobileSensors   | missing
            'mobileSensors':0                                                    | 422 | mobileSensors   | from 1 to 40
            'mobileSensors':40,'closedCells':[3]                                 | 422 | mobileSensors   | is 40, but the corridor has only 39 open cells
            'mobileSensors':'six'                                                | 400 | mobileSensors   | cannot take "six". Give a whole number
            'mobileSensors':2.5                                                  | 400 | mobileSensors   | 2.5
            'mobileSensors':99999999999                                          | 400 | mobileSensors   | too large
            'mobileSensors':2,'from':'14:00','to':'19:00'                        | 422 | from            | no readings from 14:00 to 19:00. The data covers 08:00 to 09:00
            'mobileSensors':2,'to':'9 am'                                        | 422 | to              | "9 am" is not a time of day
            'mobileSensors':2,'periodMinutes':2                                  | 422 | periodMinutes   | shorter than the data's interval of 5 minutes
            'mobileSensors':2,'periodMinutes':90                                 | 422 | periodMinutes   | no whole period
            'mobileSensors':2,'fitDays':['2025-03-03'],'testDays':['2025-03-03'] | 422 | testDays        | both hold 2025-03-03
            'mobileSensors':2,'testDays':['2024-01-01']                          | 422 | testDays        | "2024-01-01", which is no day of this dataset
            'mobileSensors':2,'fitDays':[]                                       | 422 | fitDays         | No day is left to fit
            'mobileSensors':2,'useFixedSensors':true                             | 422 | useFixedSensors | the corridor has none
            'mobileSensors':2,'closedCells':[41]                                 | 422 | closedCells     | 1 to 40
            'mobileSensors':2,'minStep':1                                        | 422 | minStep         | may always stay
            'mobileSensors':2,'seconds':0.001                                    | 422 | seconds         | from 0.01
            'mobileSensors':2,'solver':'magic'                                   | 400 | solver          | one of: routes, paper
            'mobileSensors':2,'fitdays':[]                                       | 400 | fitdays         | fitDays
            'mobileSensors':                                                     | 400 |                 | not a valid JSON object
            """)
    void refusesByNameAndStoresNothing(String settings, int status, String field, String complaint) {
        assertRefused(ask(dataset, settings), status, field, complaint);
        assertThat(get("/solves?corridorId=" + corridor).getList("")).isEmpty();
    }

    @Test
    void refusesARequestWithNoDataset() {
        assertRefused(json("").post("/solves"), 422, "datasetId", "missing");
        assertRefused(json("[]").post("/solves"), 400, null, "JSON object");
        assertRefused(ask(corridor, "'mobileSensors':2"), 404, null, "no dataset " + corridor);
    }

    private static double errorS(Problem problem, int[][] cells) {
        return Scorer.of(problem).totals(cells).errorS() / problem.periodCount();
    }
}
