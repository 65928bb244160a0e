package waypost.ingest.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static waypost.ingest.Api.ask;
import static waypost.ingest.Api.assertRefused;
import static waypost.ingest.Api.cells;
import static waypost.ingest.Api.get;
import static waypost.ingest.Api.json;
import static waypost.ingest.Api.read;
import static waypost.ingest.Api.solve;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import waypost.core.plan.PlanRules;
import waypost.core.problem.Fusion;
import waypost.core.problem.MoveTerms;
import waypost.core.problem.Problem;
import waypost.core.score.Ranges;
import waypost.core.score.Scorer;
import waypost.ingest.Api;
import waypost.ingest.Tables;

/** The rules of the road, and the choice of how much to move. */
@QuarkusTest
class RulesApiTest {
    private static final String FIXED = "name,pile\nA,K0+250\nB,K3+650\n";

    private static String dataset(String table, boolean fixedSensors) {
        String corridor = Api.corridor("Rules");
        if (fixedSensors) {
            Api.sensors(corridor, FIXED);
        }
        return Api.dataset(corridor, table);
    }

    private static JsonPath solveFully(String dataset, String settings) {
        return Api.awaitEnd(Api.submit(dataset, "'seconds':2," + settings));
    }

    @Test
    void rulesReachTheProblemThePlanAndItsEvidence() throws IOException {
        JsonPath solve = solve(
                dataset(Tables.queue(4), true),
                "'mobileSensors':3,'minStep':null,'pinnedCells':[31],'closedCells':[20],'minSpacingM':210,'minStayMinutes':15,"
                        + "'moveMinutes':1,'moveCostS':0.5,'failureChance':0.1,'fusion':'cut'");
        String id = solve.getString("id");
        Problem problem = Api.problem(id, "fit");

        assertThat(problem.pinnedCells()).containsExactly(31);
        assertThat(problem.minSpacingCells()).isEqualTo(3);
        assertThat(problem.moveTerms()).isEqualTo(new MoveTerms(0.5, 2, 0.1));
        assertThat(problem.fusion()).isEqualTo(Fusion.CUT);
        assertThat(PlanRules.findViolation(problem, cells(solve))).isEmpty();
        assertThat(solve.getDouble("plan.objective"))
                .isCloseTo(
                        Ranges.of(problem)
                                .objective(Scorer.of(problem).asInPaper().totals(cells(solve)), 0),
                        within(1e-6));
        assertThat(solve.getList("parkedCells")).contains(31);
        double errorS = solve.getDouble("evaluation.errorSPerPeriod");
        assertThat(solve.getDouble("evaluation.errorWithFailuresSPerPeriod")).isGreaterThan(errorS);
        assertThat(get("/solves/" + id + "/evidence").getDouble("errorSPerPeriod"))
                .isCloseTo(errorS, within(1e-3));

        JsonPath kept = read(json(Map.of("cells", cells(solve))).post("/solves/{id}/adjustments", id), 201);
        assertThat(kept.getMap("plan.net")).isEqualTo(solve.getMap("plan.net"));
        assertThat(findFault(id, new int[][] {{10, 15, 30}})).contains("K3+050", "pinned");
        assertThat(findFault(id, new int[][] {{10, 12, 31}})).contains("least spacing of 210 m");
        assertThat(findFault(id, new int[][] {{10, 15, 31}, {11, 15, 31}})).contains("least stay of 15 minutes");
    }

    /** The last row stands for all later periods. */
    private static String findFault(String id, int[][] rows) {
        int[][] cells = Collections.nCopies(6, rows[rows.length - 1]).toArray(int[][]::new);
        cells[0] = rows[0];
        return read(json(Map.of("cells", cells)).post("/solves/{id}/trial", id), 200)
                .getString("violation.detail");
    }

    @Test
    void timeLostWhileMovingCountsInEveryFigure() throws IOException {
        String dataset = dataset(Tables.queue(4), false);
        Map<String, int[][]> draft =
                Map.of("cells", new int[][] {{5, 30}, {5, 30}, {5, 30}, {5, 30}, {5, 29}, {5, 29}});
        double[] errorsS = new double[2];
        String id = "";
        for (int halves = 0; halves < 2; halves++) {
            id = solve(dataset, "'mobileSensors':2,'minStep':null,'moveCostS':0,'moveMinutes':" + 5 * halves)
                    .getString("id");
            errorsS[halves] =
                    read(json(draft).post("/solves/{id}/trial", id), 200).getDouble("evaluation.errorSPerPeriod");
            JsonPath evidence = read(json(draft).post("/solves/{id}/evidence", id), 200);

            assertThat(evidence.getDouble("errorSPerPeriod")).isCloseTo(errorsS[halves], within(1e-3));
            assertThat(evidence.getDouble("errorSByCell.sum()")).isCloseTo(errorsS[halves], within(1e-3));
            assertThat(evidence.getDouble("errorSByPeriod.sum()") / 6).isCloseTo(errorsS[halves], within(1e-3));
        }
        // For half of the fifth period of six, one sensor reads alone.
        Scorer scorer = Scorer.of(Api.problem(id, "test"));
        double lostS = (scorer.errorS(4, new int[] {5}) - scorer.errorS(4, new int[] {5, 29})) / 2 / 6;
        assertThat(errorsS[1] - errorsS[0]).isPositive().isCloseTo(lostS, within(1e-3));
    }

    @Test
    void anImpossibleRequestNamesTheRulesThatClash() {
        String dataset = dataset(Tables.queue(1), true);
        String two = "'mobileSensors':2,";

        assertRefused(
                ask(dataset, two + "'pinnedCells':[9],'closedCells':[9]"),
                422,
                "pinnedCells",
                "pinned at K0+850",
                "closed");
        assertRefused(ask(dataset, two + "'pinnedCells':[3]"), 422, "pinnedCells", "fixed sensor");
        assertRefused(
                ask(dataset, two + "'pinnedCells':[5],'minSpacingM':300"),
                422,
                "pinnedCells",
                "fixed sensor at K0+250",
                "300 m");
        assertRefused(
                ask(dataset, two + "'pinnedCells':[15,16],'minSpacingM':300"),
                422,
                "pinnedCells",
                "pinned at K1+550",
                "300 m");
        assertRefused(
                ask(dataset, two + "'pinnedCells':[10,20,30]"), 422, "pinnedCells", "3 places", "2 mobile sensors");
        assertRefused(
                ask(dataset, two + "'minSpacingM':1500"),
                422,
                "minSpacingM",
                "1.5 km and the fixed sensors",
                "room for 1 mobile sensor, not 2");
        assertRefused(ask(dataset, two + "'pinnedCells':[41]"), 422, "pinnedCells", "41", "off the road");
        assertRefused(ask(dataset, two + "'moveMinutes':11"), 422, "moveMinutes", "10 minutes");
        assertRefused(ask(dataset, two + "'moveCostS':-1"), 422, "moveCostS", "-1");
        assertRefused(ask(dataset, two + "'failureChance':10"), 422, "failureChance", "0.5");
        assertRefused(ask(dataset, two + "'fusion':'weighted','noise':'drawn'"), 422, "fusion", "drawn");
    }

    @Test
    void theTestDaysTakeNoPartInThePlanOrInTheChoiceToMove() throws IOException {
        String settings = "'mobileSensors':1,'minStep':null,'testDays':['2025-03-08']";
        String altered = Tables.queue(6)
                .lines()
                .map(row -> row.startsWith("2025-03-08")
                        ? row.replace(",25,", ",90,").replace(",105,", ",30,")
                        : row)
                .collect(Collectors.joining("\n"));

        JsonPath first = solveFully(dataset(Tables.queue(6), false), settings);
        JsonPath second = solveFully(dataset(altered, false), settings);

        assertThat(first.getInt("moveCheck.folds")).isEqualTo(5);
        assertThat(second.getMap("moveCheck")).isEqualTo(first.getMap("moveCheck"));
        assertThat(cells(second)).isDeepEqualTo(cells(first));
        assertThat(second.getDouble("evaluation.errorSPerPeriod"))
                .isNotEqualTo(first.getDouble("evaluation.errorSPerPeriod"));
        assertThat(first.getString("evaluation.advice")).isEqualTo("move");
        assertThat(Api.problem(first.getString("id"), "fit").moveTerms().costS())
                .isNull();
    }

    @Test
    void aSingleDayCannotBeCheckedAndAForcedChoiceIsNot() {
        String dataset = dataset(Tables.queue(1), false);

        assertThat(solve(dataset, "'mobileSensors':2").getString("moveCheck.summary"))
                .contains("could not be checked");
        for (String forced : List.of("'moveCostS':0", "'maxStep':0", "'noise':'drawn'")) {
            assertThat(solve(dataset, "'mobileSensors':2," + forced).getMap("moveCheck"))
                    .isNull();
        }
    }

    @Test
    void aStudyOfSensorsTriesOnlyNumbersThatTheRulesAllow() {
        String id = solve(
                        dataset(Tables.queue(1), false),
                        "'mobileSensors':2,'pinnedCells':[1,40],'minSpacingM':1300,'moveCostS':0")
                .getString("id");

        JsonPath study = read(
                json(Map.of("solveId", id, "kind", "sensors", "seconds", 0.05)).post("/studies"), 202);

        assertThat(study.getList("points.value", Double.class)).containsExactly(2.0, 3.0, 4.0);
    }
}
