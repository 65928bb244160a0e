package waypost.system.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static waypost.system.harness.Api.idOf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waypost.system.harness.Api;
import waypost.system.harness.Commands;
import waypost.system.harness.Form;
import waypost.system.harness.Parts;
import waypost.system.harness.Road;
import waypost.system.harness.Site;
import waypost.system.harness.Sources;

/** Runs the manual's examples as they are printed. The deployment tests run those of their own page. */
class ExamplesIT {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern CREATION =
            Pattern.compile("^curl .*?/(corridor|dataset|solve|simulation)s( |$)", Pattern.DOTALL);
    private static Site site;
    private static Api api;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        site = new Site("examples");
        api = site.api;
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void theApisCommandsLeadToAPlan() throws IOException {
        Files.writeString(folder.resolve("markers.csv"), "milepost,lon,lat\n8.03,-118,33.7\n14.94,-118,33.8\n");
        var readings = new StringBuilder("time,milepost,speed_mph\n");
        for (int minute = 0; minute < 300; minute += 5) {
            for (int milepost = 8; milepost <= 15; milepost++) {
                readings.append("%s,%d,%d\n"
                        .formatted(LocalTime.of(14, 0).plusMinutes(minute), milepost, 30 + 40 * (milepost % 2)));
            }
        }
        Files.writeString(folder.resolve("readings.csv"), readings);

        JsonNode solve =
                JSON.readTree(runCurlCommands(Sources.example("docs/api.md", "sh", "/corridors -F"), Map.of()));

        assertThat(Api.statusOf(solve)).isEqualTo("done");
        assertThat(solve.at("/plan/cells")).hasSize(30).allMatch(row -> row.size() == 6);
    }

    /** The site has no simulator, so the runs only wait. */
    @Test
    void theSimulationsCommandsAreAccepted() throws IOException {
        String corridor = create(new Form()
                .field("name", "Lane drop")
                .field("start", "K235+000")
                .field("end", "K243+000")
                .file("markers", "pile,lon,lat\nK235+000,10,0\nK243+000,10.07187,0\n"));
        JsonNode simulation = JSON.readTree(runCurlCommands(
                Sources.example("docs/simulating.md", "sh", "demandVph"), Map.of("CORRIDOR_ID", corridor)));
        assertThat(simulation.get("runs")).hasSize(4);
    }

    @Test
    void theSchemasRequestsAreAccepted() throws IOException {
        String dataset = api.createDataset(Road.SMALL);
        String solve = "";
        for (ObjectNode request : examplesOf("SolveRequest")) {
            solve = idOf(api.post("/solves", request.put("datasetId", dataset).toString())
                    .json(202));
            api.assertEndsWithLegalPlan(solve, "done");
        }
        for (ObjectNode request : examplesOf("StudyRequest")) {
            api.post("/studies", request.put("solveId", solve).toString()).json(202);
        }
        String corridor = api.get("/datasets/" + dataset).get("corridorId").asText();
        for (ObjectNode request : examplesOf("SimulationRequest")) {
            api.post("/corridors/" + corridor + "/simulations", request.toString())
                    .json(202);
        }
    }

    @Test
    void theProblemIsSolvedWithEveryOption() throws IOException {
        Path problem = Files.writeString(
                folder.resolve("problem.json"), Sources.example("docs/model.md", "json", "waypost-problem/1"));
        String plan = Commands.outputOf(
                Parts.ROOT.resolve("waypost").toString(),
                "solve",
                problem.toString(),
                "--seconds",
                "5",
                "--steps",
                "1000",
                "--seed",
                "1",
                "--threads",
                "1",
                "--solver",
                "routes");
        assertThat(JSON.readTree(plan).get("cells")).hasToString("[[3]]");
    }

    @Test
    void theLongTableIsRead() {
        Form corridor = new Form()
                .field("name", "Miles")
                .field("unit", "mi")
                .field("start", 8)
                .field("end", 9)
                .file("markers", "milepost,lon,lat\n8,10,0\n9,10.01446,0\n");
        JsonNode dataset = upload(create(corridor), Sources.example("docs/files.md", "csv", "time,milepost"));
        assertThat(dataset.get("readingCount").asInt()).isEqualTo(2);
        assertThat(dataset.get("intervalMinutes").asInt()).isEqualTo(5);
    }

    @Test
    void theWideTableIsRead() {
        JsonNode dataset = upload(createKilometres(), Sources.example("docs/files.md", "csv", "speed (km/h)"));
        assertThat(dataset.get("stationCount").asInt()).isEqualTo(2);
        assertThat(dataset.get("hasFlow").asBoolean()).isTrue();
    }

    @Test
    void theTablesOfPilesPlaceNamedStations() {
        String corridor = createKilometres();
        Map.of("docs/files.md", "north loop", "docs/simulator-files.md", "detector 1")
                .forEach((page, name) -> {
                    String readings = "time,station,speed_kmh\n14:00,%1$s,90\n14:05,%1$s,80\n".formatted(name);
                    JsonNode dataset = upload(corridor, readings, Sources.example(page, "csv", "name,pile"));
                    assertThat(dataset.get("readingCount").asInt()).as(page).isEqualTo(2);
                });
    }

    @Test
    void theMarkersMakeACorridor() {
        Form form = new Form()
                .field("name", "Markers")
                .field("start", "K225+000")
                .field("end", "K226+000")
                .file("markers", Sources.example("docs/road-files.md", "csv", "pile,lon,lat"));
        assertThat(api.get("/corridors/" + create(form)).get("lengthM").asInt()).isEqualTo(1000);
    }

    @Test
    void theEquationsChangeACorridorsLength() {
        Form form = new Form()
                .field("name", "Equations")
                .field("start", "K10+000")
                .field("end", "K22+000")
                .field(
                        "equations",
                        Sources.example("docs/road-files.md", "text", "K12+000 =")
                                .strip())
                .file("markers", "pile,lon,lat\nK10+000,10,0\nK22+000,10.10645,0\n");
        assertThat(api.get("/corridors/" + create(form)).get("lengthM").asInt()).isEqualTo(12_000 - 300 + 150);
    }

    /** As a reader does, puts the id that one command prints in place of CORRIDOR_ID and its like. Returns the last output. */
    private String runCurlCommands(String block, Map<String, String> knownIds) throws IOException {
        List<String> lines = List.of(block.strip().split("\n(?=\\S)"));
        String preamble = lines.get(0).replace(":8080/", ":" + api.port() + "/")
                + "\ncurl() { command curl --silent --show-error --fail-with-body --noproxy '*' \"$@\"; }\n";
        assertThat(preamble).startsWith("api=http://127.0.0.1:" + api.port());
        Map<String, String> ids = new HashMap<>(knownIds);
        String output = "";
        for (String line : lines.subList(1, lines.size())) {
            String command = Pattern.compile("[A-Z]+_ID").matcher(line).replaceAll(name -> ids.get(name.group()));
            output =
                    Commands.outputOf(new ProcessBuilder("bash", "-ec", preamble + command).directory(folder.toFile()));
            Matcher creation = CREATION.matcher(line);
            if (creation.find()) {
                ids.put(creation.group(1).toUpperCase(Locale.ROOT) + "_ID", idOf(JSON.readTree(output)));
            }
        }
        return output;
    }

    private static ObjectNode[] examplesOf(String type) throws IOException {
        JsonNode types =
                JSON.readTree(Sources.read("ingest-service/openapi.json")).at("/components/schemas");
        return JSON.treeToValue(types.required(type).required("examples"), ObjectNode[].class);
    }

    private static String createKilometres() {
        return create(new Form()
                .field("name", "Kilometres")
                .field("start", "K225+000")
                .field("end", "K228+000")
                .file("markers", "pile,lon,lat\nK225+000,10,0\nK228+000,10.02695,0\n"));
    }

    private static String create(Form corridor) {
        return idOf(api.upload("POST", "/corridors", corridor).json(201));
    }

    private static JsonNode upload(String corridor, String... tables) {
        var form = new Form();
        for (String table : tables) {
            form.file("file", table);
        }
        return api.upload("POST", "/corridors/" + corridor + "/datasets", form).json(201);
    }
}
