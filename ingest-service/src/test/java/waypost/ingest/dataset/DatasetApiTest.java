package waypost.ingest.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static waypost.ingest.Api.api;
import static waypost.ingest.Api.assertRefused;
import static waypost.ingest.Api.file;
import static waypost.ingest.Api.get;
import static waypost.ingest.Api.json;
import static waypost.ingest.Api.read;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import waypost.ingest.Api;
import waypost.ingest.Tables;

@QuarkusTest
class DatasetApiTest {
    private static final String HEADER = "time,km,speed_kmh,count\n";

    @Test
    void severalFilesMakeOneDataset() {
        byte[] second =
                (HEADER + Tables.rows("2025-03-07T07:00", "2025-03-07T08:00", 1, 80)).getBytes(StandardCharsets.UTF_8);
        JsonPath dataset = read(
                file("file", "a.csv", Tables.queue(2))
                        .multiPart("file", "b.csv.gz", Tables.gzip(second))
                        .post("/corridors/{id}/datasets", Api.corridor("two files")),
                201);
        assertThat(dataset.getList("days")).containsExactly("2025-03-03", "2025-03-04", "2025-03-07");
        assertThat(dataset.getMap(""))
                .containsAllEntriesOf(Map.of(
                        "name",
                        "a.csv and 1 more",
                        "from",
                        "07:00",
                        "to",
                        "09:00",
                        "stationCount",
                        9,
                        "readingCount",
                        228));
        assertThat(dataset.getString("truth")).contains("interpolated between 9 stations");
    }

    @Test
    void theFormPicksAFreewayAndADirection() {
        String table = "time,freeway,direction,km,speed_kmh\n8:00,5,N,1,80\n8:00,5,S,2,80\n8:00,8,N,3,80\n";
        JsonPath preview = read(
                file("file", "a.csv", table)
                        .multiPart("road", "5")
                        .multiPart("direction", "S")
                        .post("/corridors/{id}/datasets/preview", Api.corridor("two ways")),
                200);
        assertThat(List.of(preview.getString("fromPile"), preview.getString("toPile")))
                .containsOnly("K2+000");
    }

    @Test
    void oneBadRowInTheLastFileStoresNothing() {
        String at = "/corridors/" + Api.corridor("bad row") + "/datasets";
        byte[] second =
                (HEADER + "2025-03-07 07:00,1,80,9\n2025-03-07 07:05,1,fast,9\n").getBytes(StandardCharsets.UTF_8);
        assertRefused(
                file("file", "a.csv", Tables.queue(1))
                        .multiPart("file", "b.csv", second)
                        .post(at),
                422,
                "file",
                "b.csv, row 3",
                "\"fast\"",
                "Write");
        assertRefused(
                file("file", "c.csv", "time,km,speed\n08:00,1,80\n").post(at),
                422,
                "speedUnit",
                "c.csv, row 1",
                "speed_kmh or speed_mph");
        assertRefused(api().multiPart("name", "no file").post(at), 422, "file", "missing");
        assertThat(get(at).getList("")).isEmpty();
    }

    @Test
    void aPreviewAsksItsQuestionAndStoresNothing() {
        String at = "/corridors/" + Api.corridor("preview") + "/datasets";
        byte[] zip = Tables.zip(Map.of(
                "days.xlsx", Tables.workbook(Map.of("March", Tables.queue(2).replace("speed_kmh", "Speed")))));
        JsonPath question = read(api().multiPart("file", "a.zip", zip).post(at + "/preview"), 422);
        assertThat(question.getList("choices.value")).containsExactly("kmh", "mph", "ms");

        JsonPath preview = read(
                api().multiPart("file", "a.zip", zip)
                        .multiPart(question.getString("field"), "kmh")
                        .post(at + "/preview"),
                200);
        assertThat(preview.getMap("files[0]"))
                .containsAllEntriesOf(Map.of(
                        "fileName", "a.zip/days.xlsx", "units", "km/h, vehicles per interval", "readingCount", 216));
        assertThat(preview.getList("contours.day")).containsExactly("2025-03-03", "2025-03-04");
        assertThat(preview.getList("contours[1].speedKmh[11]")).hasSize(40).containsOnly(21, 101);
        assertThat(get(at).getList("")).isEmpty();
    }

    @Test
    void aStoredDatasetLooksLikeItsPreview() {
        String corridor = Api.corridor("contours");
        String undated = "time,km,speed_kmh\n23:50,1,80\n00:00,1,40\n23:50,3,90\n00:00,3,50\n";
        for (String table : List.of(Tables.queue(2), undated)) {
            JsonPath preview =
                    read(file("file", "a.csv", table).post("/corridors/" + corridor + "/datasets/preview"), 200);
            assertThat(get("/datasets/" + Api.dataset(corridor, table) + "/contours")
                            .getList(""))
                    .isNotEmpty()
                    .isEqualTo(preview.getList("contours"));
        }
    }

    @Test
    void theInterpolationIsAdaptiveUnlessLinearIsAskedFor() throws IOException {
        String id = Api.dataset(Api.corridor("interpolation"), Tables.queue(1));
        JsonPath linear = Api.solve(id, "'mobileSensors':1,'interpolation':'linear'");
        JsonPath adaptive = Api.solve(id, "'mobileSensors':1,'smoothing':{'widthM':5000}");
        assertThat(adaptive.getString("settings.interpolation")).isEqualTo("adaptive");
        // The first cell lies between two detectors that the queue never reaches.
        assertThat(Api.problem(linear.getString("id"), "fit").samples().get(0).mobileSpeedKmh()[5][0])
                .isEqualTo(100);
        assertThat(Api.problem(adaptive.getString("id"), "fit").samples().get(0).mobileSpeedKmh()[5][0])
                .isBetween(50.0, 90.0);
        assertRefused(
                Api.ask(id, "'mobileSensors':1,'smoothing':{'jamWaveKmh':15}"),
                422,
                "smoothing.jamWaveKmh",
                "-100 to -1");
    }

    @Test
    void renamesAndDeletes() {
        String corridor = Api.corridor("housekeeping");
        String id = Api.dataset(corridor, Tables.queue(1));
        String solve = Api.solve(id, "'mobileSensors':2").getString("id");
        read(json(Map.of("name", "March")).patch("/datasets/" + id), 200);
        assertThat(get("/corridors/" + corridor + "/datasets").getMap("[0]"))
                .containsAllEntriesOf(Map.of("name", "March", "solveCount", 1));
        assertThat(api().delete("/datasets/" + id).statusCode()).isEqualTo(204);
        assertRefused(api().get("/solves/" + solve), 404, null, solve);
        assertThat(get("/corridors/" + corridor).getInt("datasetCount")).isZero();
    }
}
