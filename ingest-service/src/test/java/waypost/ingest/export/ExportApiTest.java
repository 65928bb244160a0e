package waypost.ingest.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static waypost.ingest.Api.api;
import static waypost.ingest.Api.assertRefused;
import static waypost.ingest.Api.get;
import static waypost.ingest.Api.json;
import static waypost.ingest.Api.read;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import waypost.ingest.Api;
import waypost.ingest.Tables;

@QuarkusTest
class ExportApiTest {
    private static final String CORRIDOR = "=1+1<b>A&B</b>";
    private static final String PLAN = "颍上;@x";

    private String at;

    @BeforeEach
    void keepAKnownPlan() {
        String dataset = Api.dataset(Api.corridor(CORRIDOR), Tables.queue(1));
        String solve = Api.solve(dataset, "'mobileSensors':2,'periodMinutes':20,'minStep':null")
                .getString("id");
        Map<String, Object> plan = Map.of("name", PLAN, "cells", new int[][] {{10, 30}, {10, 30}, {4, 30}});
        at = "/solves/"
                + read(json(plan).post("/solves/{id}/adjustments", solve), 201).getString("id");
    }

    @Test
    void csvOpensInExcelWithNamesAsText() {
        Response csv = api().get(at + "/export?format=csv");
        assertThat(new String(csv.asByteArray(), StandardCharsets.UTF_8).replaceAll("116\\.\\d+,33\\.\\d+", "LON,LAT"))
                .isEqualTo("\uFEFF" + """
                        corridor,plan,sensor,stay,from,to,pile,cell,lon,lat,distance_to_next_m\r
                        '=1+1<b>A&B</b>,颍上;'@x,1,1,08:00,08:40,K0+950,10,LON,LAT,-600\r
                        '=1+1<b>A&B</b>,颍上;'@x,1,2,08:40,09:00,K0+350,4,LON,LAT,\r
                        '=1+1<b>A&B</b>,颍上;'@x,2,1,08:00,09:00,K2+950,30,LON,LAT,\r
                        """);
        assertThat(csv.header("Content-Disposition"))
                .isEqualTo(
                        "attachment; filename=\"plan.csv\"; filename*=UTF-8''plan-1-1-b-A-B-b-%E9%A2%8D%E4%B8%8A-x.csv");
    }

    @Test
    void theWorkbookHoldsTextAndNumbersButNoFormula() throws IOException {
        try (var workbook =
                new ReadableWorkbook(api().get(at + "/export?format=xlsx").asInputStream())) {
            List<Row> rows = workbook.getFirstSheet().read();
            assertThat(rows).hasSize(4);
            assertThat(rows.get(1).getCell(0).getType()).isEqualTo(CellType.STRING);
            assertThat(rows.get(1).getCellText(0)).isEqualTo(CORRIDOR);
            assertThat(rows.get(1).getCellText(1)).isEqualTo(PLAN);
            assertThat(rows.get(1).getCell(10).asNumber()).isEqualByComparingTo("-600");
        }
    }

    @Test
    void geoJsonPutsEachStayOnItsPile() {
        JsonPath stays = get(at + "/export?format=geojson");
        JsonPath place = get("/corridors/" + get(at).getString("corridorId") + "/locate?pile=0.95");
        assertThat(stays.getList("features.properties.pile"))
                .containsExactly("K0+950", "K0+350", "K2+950")
                .isEqualTo(get(at + "/stays").getList("pile"));
        assertThat(stays.getString("features[0].properties.corridor")).isEqualTo(CORRIDOR);
        assertThat(stays.getObject("features[0].geometry.coordinates", double[].class))
                .containsExactly(new double[] {place.getDouble("lon"), place.getDouble("lat")}, within(1e-5));
        assertRefused(api().get(at + "/export?format=pdf"), 422, "format", "csv, xlsx, geojson");
    }
}
