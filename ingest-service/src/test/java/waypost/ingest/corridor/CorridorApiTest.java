package waypost.ingest.corridor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static waypost.ingest.Api.api;
import static waypost.ingest.Api.assertRefused;
import static waypost.ingest.Api.corridorForm;
import static waypost.ingest.Api.file;
import static waypost.ingest.Api.get;
import static waypost.ingest.Api.json;
import static waypost.ingest.Api.read;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waypost.ingest.Api;
import waypost.ingest.GisFiles;
import waypost.ingest.Roads;
import waypost.ingest.Tables;
import waypost.ingest.road.LonLat;

@QuarkusTest
class CorridorApiTest {
    @Inject
    EntityManager database;

    @Test
    void turnsPilesAndMarkersIntoCellsInPostgis() {
        JsonPath corridor = read(corridorForm("S12 颍上", "K20+000", "K0+041").post("/corridors"), 201);
        String id = corridor.getString("id");
        assertThat(corridor.getMap(""))
                .containsAllEntriesOf(Map.of("name", "S12 颍上", "cellCount", 199, "unit", "km", "timeZone", "UTC"));
        assertThat(get("/corridors").getList("id")).contains(id);

        JsonPath cells = get("/corridors/" + id + "/cells");
        assertThat(cells.getList("features.properties.cell"))
                .isEqualTo(IntStream.rangeClosed(1, 199).boxed().toList());
        assertThat(cells.getString("features[0].properties.pile")).isEqualTo("K19+950");
        List<?> lengthsM = database.createNativeQuery(
                        "select ST_Length(cast(geom as geography)) from cell where corridor_id = ?1 order by number")
                .setParameter(1, UUID.fromString(id))
                .getResultList();
        assertThat((Double) lengthsM.get(0)).isCloseTo(100, within(0.1));
        assertThat((Double) lengthsM.get(198)).isCloseTo(159, within(0.1));
    }

    @Test
    void locatesPilesAndPlaces() {
        String at = "/corridors/" + Api.corridor("locate");
        JsonPath pile = read(api().queryParam("pile", "K1+250").get(at + "/locate"), 200);
        assertThat(pile.getInt("cell")).isEqualTo(13);
        assertThat(get(at + "/locate?lon=" + pile.getDouble("lon") + "&lat=33.0002")
                        .getInt("cell"))
                .isEqualTo(13);
        assertThat(read(api().urlEncodingEnabled(false).get(at + "/locate?pile=K1+250"), 200)
                        .getInt("cell"))
                .isEqualTo(13);
        assertThat(get(at + "/piles").getList("findAll { it.everyM >= 1000 }.pile"))
                .containsExactly("K0+000", "K1+000", "K2+000", "K3+000", "K4+000");
        assertRefused(
                api().queryParam("pile", "K21+000").get(at + "/locate"), 422, "pile", "K21+000", "K0+000 to K4+000");
        assertRefused(api().get(at + "/locate?lon=116&lat=34"), 422, "lon", "off the road");
        assertRefused(api().get(at + "/locate?lon=east&lat=34"), 422, "lon", "\"east\"");
        assertRefused(api().get(at + "/locate"), 422, "pile", "lon and lat");
    }

    @Test
    void aBadSensorTableLeavesTheSensorsAsTheyWere() {
        String at = "/corridors/" + Api.corridor("sensors") + "/sensors";
        assertThat(read(file("file", "s.csv", "name,pile\nB,K3+000\nA,K0+950\n").put(at), 200)
                        .getList("cell"))
                .containsExactly(10, 31);
        assertRefused(
                file("file", "s.csv", "name,pile\nC,K1+000\nD,K9+000\n").put(at),
                422,
                "file",
                "s.csv, row 3",
                "K9+000",
                "off the road");
        assertRefused(
                file("file", "s.csv", "name,pile\nC,K1+010\nD,K1+090\n").put(at),
                422,
                "file",
                "row 3",
                "cell 11",
                "row 2");
        assertThat(get(at).getList("name")).containsExactly("A", "B");
        assertThat(api().delete(at).statusCode()).isEqualTo(204);
        assertThat(get(at).getList("")).isEmpty();
    }

    @Test
    void keepsStationEquationsAndAsksForASide() {
        JsonPath corridor = read(
                api().multiPart("name", "equations")
                        .multiPart("start", "K0+000")
                        .multiPart("end", "K3+800")
                        .multiPart("equations", "K2+200 = K2+000")
                        .multiPart("direction", "as drawn")
                        .multiPart(
                                "centreline",
                                "road.geojson",
                                Roads.geoJson(List.of(Roads.east(0, 4000))).getBytes(StandardCharsets.UTF_8))
                        .post("/corridors"),
                201);
        String at = "/corridors/" + corridor.getString("id");
        assertThat(get(at).getList("equations")).containsExactly(Map.of("back", "K2+200", "ahead", "K2+000"));
        assertThat(get(at + "/cells").getList("features.properties.pile").subList(19, 25))
                .containsExactly("K1+950", "K2+050 back", "K2+150 back", "K2+050 ahead", "K2+150 ahead", "K2+250");
        assertThat(read(api().queryParam("pile", "K2+050").get(at + "/locate"), 422)
                        .getList("choices.value"))
                .containsExactly("K2+050 back", "K2+050 ahead");
        assertThat(read(api().queryParam("pile", "K2+050 ahead").get(at + "/locate"), 200)
                        .getInt("cell"))
                .isEqualTo(23);
        assertRefused(
                file("file", "r.csv", "time,pile,speed_kmh\n08:00,K2+050,90\n").post(at + "/datasets"),
                422,
                "file",
                "r.csv, row 2",
                "Which side");
    }

    @Test
    void aTmcFileAloneMakesACorridor() {
        JsonPath question = read(
                file("markers", "TMC_Identification.csv", Roads.TMC)
                        .multiPart("name", "tmc")
                        .post("/corridors"),
                422);
        assertThat(question.getList("choices.value")).containsExactly("eastbound", "westbound");
        JsonPath corridor = read(
                file("markers", "TMC_Identification.csv", Roads.TMC)
                        .multiPart("name", "tmc")
                        .multiPart("direction", "eastbound")
                        .post("/corridors"),
                201);
        assertThat(corridor.getMap(""))
                .containsAllEntriesOf(Map.of("start", "0.00", "unit", "mi", "timeZone", "America/Chicago"));
    }

    @Test
    void aGeoPackageIsReadInsideTheService() {
        byte[] file = GisFiles.geoPackage(List.of(List.of(new LonLat(116, 33), new LonLat(116.05, 33))), 4326, "");
        JsonPath corridor = read(
                corridorForm("gpkg", "K0+000", "K4+000")
                        .multiPart("centreline", "road.gpkg", file)
                        .post("/corridors"),
                201);
        assertThat(corridor.getInt("cellCount")).isEqualTo(40);
    }

    @Test
    void aSensorKeepsItsOffsetAndItsWarning() {
        String at = "/corridors/" + Api.corridor("offsets") + "/sensors";
        read(
                file("file", "s.csv", "name,pile,lon,lat\nA,K0+500,,\nB,,116.02,33.00022\n")
                        .put(at),
                200);
        assertThat(get(at).<Object>get("[0].offsetM")).isNull();
        assertThat(get(at).getDouble("[1].offsetM")).isCloseTo(-23.6, within(0.5));
        assertThat(get(at).getString("[1].warning")).contains("to the left", "other carriageway");
    }

    @Test
    void placesAreKeptApartFromSensors() {
        String id = Api.corridor("places");
        Api.sensors(id, "km\n1\n");
        read(
                file("file", "p.csv", "name,pile,kind\nMill Road,K2+000,Exit\nBridge,K0+500,\n")
                        .put("/corridors/" + id + "/places"),
                200);
        assertThat(get("/corridors/" + id + "/places").getList("kind")).containsExactly("place", "exit");
        assertThat(get("/corridors/" + id + "/sensors").getList("name")).containsExactly("F1");
    }

    @ParameterizedTest
    @CsvSource({
        "unit,feet,km",
        "cellLengthM,short,not a number",
        "cellLengthM,0.001,10 to 5000",
        "timeZone,Pacific,America/Los_Angeles",
        "crs,UTM,EPSG"
    })
    void refusesABadFieldByNameAndStoresNothing(String field, String value, String remedy) {
        int before = get("/corridors").getList("").size();
        assertRefused(
                corridorForm("bad", "K0+000", "K4+000").multiPart(field, value).post("/corridors"),
                422,
                field,
                value,
                remedy);
        assertThat(get("/corridors").getList("")).hasSize(before);
    }

    @Test
    void refusesAnIncompleteForm() {
        assertRefused(corridorForm(" ", "K0+000", "K4+000").post("/corridors"), 422, "name", "missing");
        assertRefused(corridorForm("x", "here", "K4+000").post("/corridors"), 422, "start", "\"here\" is not a pile");
        assertRefused(corridorForm("x", "K0+000", "K24+000").post("/corridors"), 422, "end", "K24+000", "markers.csv");
        assertRefused(
                api().multiPart("name", "x")
                        .multiPart("start", "0")
                        .multiPart("end", "1")
                        .post("/corridors"),
                422,
                "markers",
                "missing");
        assertRefused(json("{}").post("/corridors"), 415, null, "multipart/form-data");
    }

    @Test
    void deletingTakesAllThatBelongsToIt() {
        String id = Api.corridor("doomed");
        String dataset = Api.dataset(id, Tables.queue(1));
        String solve = Api.solve(dataset, "'mobileSensors':2").getString("id");
        JsonPath renamed = read(json(Map.of("name", "'; drop table cell; --")).patch("/corridors/" + id), 200);
        assertThat(renamed.getMap(""))
                .containsAllEntriesOf(Map.of("name", "'; drop table cell; --", "datasetCount", 1, "solveCount", 1));
        assertThat(get("/solves/" + solve).getString("corridorName")).isEqualTo("'; drop table cell; --");

        assertThat(api().delete("/corridors/" + id).statusCode()).isEqualTo(204);
        assertRefused(api().get("/corridors/" + id), 404, null, id);
        assertRefused(api().get("/datasets/" + dataset), 404, null, dataset);
        assertRefused(api().get("/solves/" + solve), 404, null, solve);
    }
}
