package waypost.system.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static waypost.system.harness.Api.idOf;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import waypost.system.harness.Api;
import waypost.system.harness.Form;
import waypost.system.harness.Part;
import waypost.system.harness.Road;
import waypost.system.harness.Site;

/** Stores something of every kind through the API, on made-up roads. Add to it whatever a new version can store. */
final class SampleData {
    private static final Road ROAD = new Road(3, 4, 1);
    private static final String HALF_AN_HOUR = "'to':'00:30','interpolation':'linear'";

    private final Site site;
    private final Api api;
    private final List<String> paths = new ArrayList<>();
    private final Map<String, String> solveRequests = new LinkedHashMap<>();

    SampleData(Site site) {
        this.site = site;
        api = site.api;
    }

    /** The site must have loaded the demo. It is left with no worker and no broker. */
    Records store() {
        Part simulator = site.addSimulator();
        removeDemo();
        String corridor = createCorridorWithSensors();
        String dataset = createDataset(corridor, new Form().file("file", ROAD.readings()));
        storeSolvesAndStudies(dataset);
        storeSolvesUnderRules(dataset);
        solve(createUndatedDatasetInMiles(), "'mobileSensors':1,'interpolation':'linear'");
        solve(createDatasetOfStretches(corridor), "'mobileSensors':1,'interpolation':'linear'");
        solve(simulate(corridor), "'mobileSensors':1," + HALF_AN_HOUR);

        String halfDone = api.simulate(corridor, "'lanes':2,'demandVph':[2000],'runs':5");
        await().atMost(Api.PATIENCE)
                .until(
                        () -> api.get("/simulations/" + halfDone).get("runs").findValuesAsText("status"),
                        statuses -> statuses.contains("done"));
        simulator.stop();
        site.worker.stop();
        site.broker.stop();
        String waiting = idOf(submit(dataset, "'mobileSensors':2," + HALF_AN_HOUR));
        Map<String, JsonNode> answers = new LinkedHashMap<>();
        paths.forEach(path -> answers.put(path, api.get(path)));
        return new Records(answers, solveRequests, waiting, halfDone);
    }

    private void storeSolvesAndStudies(String dataset) {
        String solve = solve(dataset, "'mobileSensors':2," + HALF_AN_HOUR);
        solve(dataset, """
                'mobileSensors':2,'useFixedSensors':false,'name':'As in the paper','solver':'paper','noise':'drawn','seed':7,\
                'flowWeight':1,'fitDays':['2025-03-03'],'periodMinutes':15,'from':'00:15','to':'01:00','interpolation':'linear'""");
        solve(dataset, """
                'mobileSensors':3,'closedCells':[1,2],'minStep':-2,'maxStep':5,'mobileError':0.2,'fixedError':0.02,\
                'testDays':['2025-03-04'],""" + HALF_AN_HOUR);
        keepSolve(idOf(api.post("/solves/" + solve + "/adjustments", "{'cells':[[3,25],[4,25],[4,25]]}")
                .json(201)));
        // A later version may smooth better, so this one is not asked for again.
        keepOnceDone(
                "/solves/" + idOf(submit(dataset, "'mobileSensors':1,'to':'00:20','smoothing':{'jamWaveKmh':-18}")));
        cancelASolve(dataset);
        study(solve, "'kind':'sensors','values':[1,2]");
        study(solve, "'kind':'period','values':[30]");
        study(solve, "'kind':'precision','values':[0.05]");
        study(solve, "'kind':'flow','values':[0.5]");
        study(solve, "'kind':'permanent','values':[1],'mobilePrice':1000,'permanentPrice':5000");
    }

    private void storeSolvesUnderRules(String dataset) {
        solve(dataset, """
                'mobileSensors':3,'pinnedCells':[8],'minSpacingM':250,'minStayMinutes':20,'moveMinutes':4,'moveCostS':0.5,\
                'failureChance':0.05,'fusion':'weighted','interpolation':'linear'""");
        solve(dataset, "'mobileSensors':2,'moveCostS':0,'fusion':'cut'," + HALF_AN_HOUR);
        String checked = idOf(api.post("/solves", request(dataset, "'mobileSensors':2," + HALF_AN_HOUR, 10))
                .json(202));
        assertThat(api.assertEndsWithLegalPlan(checked, "done").at("/moveCheck/candidates"))
                .as("the candidates of a cross-validation")
                .isNotEmpty();
        keepSolve(checked);
    }

    /** Returns the dataset's id. */
    private String simulate(String corridor) {
        String id = api.simulate(corridor, """
                'name':'Every setting','lanes':3,'demandVph':[900],'runs':1,'seed':3,'warmUpMinutes':5,'warmUpVph':600,
                'speedLimitKmh':110,'truckShare':0.2,'carSpeedKmh':{'min':90,'max':110},'truckSpeedKmh':{'min':70,'max':90},
                'laneChanges':[{'from':'2.6','to':'3','lanes':2}],'speedLimits':[{'from':'0','to':'0.3','speedKmh':80}],
                'ramps':[{'kind':'exit','pile':'0.5','volumeVph':[100]},{'kind':'entrance','pile':'1.5','volumeVph':[200]}],
                'closures':[{'from':'2','to':'2.2','fromTime':'00:10','toTime':'00:20','lanesClosed':1,'speedKmh':60}]""");
        return keepOnceDone("/simulations/" + id).get("datasetId").asText();
    }

    /** It is large. The note that it has been loaded stays. */
    private void removeDemo() {
        for (JsonNode corridor : api.get("/corridors")) {
            var deletion = api.request("/api/v1/corridors/" + idOf(corridor)).DELETE();
            assertThat(api.send(deletion).status()).isEqualTo(204);
        }
        paths.add("/corridors");
    }

    private String createCorridorWithSensors() {
        String id = api.createCorridor(ROAD);
        Form places = new Form().file("file", "km,name,kind\n0.5,合肥,exit\n1.5,Mill Lane,entrance\n2.5,Bridge,place\n");
        api.upload("PUT", "/corridors/" + id + "/places", places).json(200);
        return keepCorridor(id);
    }

    /** Its piles fall, and jump at a station equation. */
    private String createUndatedDatasetInMiles() {
        Form corridor = new Form()
                .field("name", "Southbound")
                .field("unit", "mi")
                .field("start", 12)
                .field("end", 10)
                .field("timeZone", "America/Chicago")
                .field("cellLengthM", 250)
                .field("equations", "11 = 11.5")
                .file("markers", "milepost,lon,lat\n12,10,0.0218\n10,10,0\n");
        String id = keepCorridor(idOf(api.upload("POST", "/corridors", corridor).json(201)));
        var table = new StringBuilder("time,milepost,speed_mph,observed_pct\n");
        for (int minute = 10; minute < 50; minute += 5) {
            table.append("7:%1$d,12,%2$d,100\n7:%1$d,10.75,30,0\n7:%1$d,10,%1$d,100\n".formatted(minute, 75 - minute));
        }
        return createDataset(id, new Form().file("file", table.toString()));
    }

    private String createDatasetOfStretches(String corridor) {
        String speeds = "time,station,speed_kmh\n7:00,a,90\n7:00,b,40\n7:10,a,70\n7:10,b,30\n";
        return createDataset(
                corridor, new Form().file("file", speeds).file("file", "name,pile,end_pile\na,0,1.2\nb,1.2,3\n"));
    }

    private String keepCorridor(String id) {
        for (String part : List.of("", "/cells", "/sensors", "/places", "/datasets")) {
            paths.add("/corridors/" + id + part);
        }
        return id;
    }

    private String createDataset(String corridor, Form files) {
        return idOf(api.upload("POST", "/corridors/" + corridor + "/datasets", files)
                .json(201));
    }

    private static String request(String dataset, String settings) {
        return request(dataset, settings, 0.2);
    }

    private static String request(String dataset, String settings, double seconds) {
        return "{'datasetId':'" + dataset + "'," + settings + ",'seconds':" + seconds + "}";
    }

    private JsonNode submit(String dataset, String settings) {
        return api.post("/solves", request(dataset, settings)).json(202);
    }

    private String solve(String dataset, String settings) {
        String id = idOf(submit(dataset, settings));
        api.assertEndsWithLegalPlan(id, "done");
        solveRequests.put(id, request(dataset, settings));
        return keepSolve(id);
    }

    private void cancelASolve(String dataset) {
        String id = idOf(api.post("/solves", request(dataset, "'mobileSensors':6,'solver':'paper'", 120))
                .json(202));
        api.awaitSolve(id, solve -> solve.hasNonNull("plan"));
        api.post("/solves/" + id + "/cancel", "").json(200);
        api.assertEndsWithLegalPlan(id, "cancelled");
        keepSolve(id);
    }

    private String keepSolve(String id) {
        for (String part : List.of("", "/problem", "/stays")) {
            paths.add("/solves/" + id + part);
        }
        return id;
    }

    private void study(String solve, String settings) {
        keepOnceDone("/studies/"
                + idOf(api.post("/studies", "{'solveId':'" + solve + "'," + settings + "}")
                        .json(202)));
    }

    private JsonNode keepOnceDone(String path) {
        JsonNode ended = await(path).atMost(Api.PATIENCE).until(() -> api.get(path), Api::hasEnded);
        assertThat(Api.statusOf(ended)).as("%s", ended).isEqualTo("done");
        paths.add(path);
        return ended;
    }
}
