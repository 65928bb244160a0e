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
import java.nio.charset.StandardCharsets;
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
                "file",
                "c.csv, row 1",
                "speed_kmh or speed_mph");
        assertRefused(api().multiPart("name", "no file").post(at), 422, "file", "missing");
        assertThat(get(at).getList("")).isEmpty();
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
