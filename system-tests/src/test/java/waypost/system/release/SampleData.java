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
import waypost.system.harness.Road;
import waypost.system.harness.Site;

/** Stores something of every kind through the API, on made-up roads. Add to it whatever a new version can store. */
final class SampleData {
    private static final Road ROAD = new Road(3, 4, 1);
    private static final String TINY_SEARCH = "'seconds':0.2,'interpolation':'linear'";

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
        removeDemo();
        String corridor = createCorridorWithSensors();
        String dataset = createDataset(corridor, new Form().file("file", ROAD.readings()));
        String solve = solve(dataset, "'mobileSensors':2");
        solve(
                dataset,
                "'mobileSensors':2,'useFixedSensors':false,'name':'As in the paper','solver':'paper',"
                        + "'noise':'drawn','flowWeight':1,'fitDays':['2025-03-03'],'periodMinutes':15,'from':'00:15','to':'01:00'");
        solve(dataset, "'mobileSensors':3,'closedCells':[1,2],'minStep':-2,'maxStep':5");
        solve(createUndatedDatasetInMiles(), "'mobileSensors':1");
        keepSolve(
                idOf(api.post("/solves/" + solve + "/adjustments", "{'cells':" + "[[3,25]" + ",[4,25]".repeat(5) + "]}")
                        .json(201)));
        cancelASolve(dataset);
        study(solve, "'kind':'sensors','values':[1,2]");
        study(solve, "'kind':'permanent','values':[1],'mobilePrice':1000,'permanentPrice':5000");

        site.worker.stop();
        site.broker.stop();
        String waiting = api.submit(dataset, 0.2);
        Map<String, JsonNode> answers = new LinkedHashMap<>();
        paths.forEach(path -> answers.put(path, api.get(path)));
        return new Records(answers, solveRequests, waiting);
    }

    /** It is large. The note that it has been loaded stays. */
    private void removeDemo() {
        var deletion = api.request(
                        "/api/v1/corridors/" + idOf(api.get("/corridors").get(0)))
                .DELETE();
        assertThat(api.send(deletion).status()).isEqualTo(204);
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

    private String solve(String dataset, String settings) {
        String request = "{'datasetId':'" + dataset + "'," + settings + "," + TINY_SEARCH + "}";
        String id = idOf(api.post("/solves", request).json(202));
        api.assertEndsWithLegalPlan(id, "done");
        solveRequests.put(id, request);
        return keepSolve(id);
    }

    private void cancelASolve(String dataset) {
        String id = idOf(
                api.post("/solves", "{'datasetId':'" + dataset + "','mobileSensors':6,'solver':'paper','seconds':120}")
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
