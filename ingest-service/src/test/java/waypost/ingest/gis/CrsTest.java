package waypost.ingest.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import waypost.ingest.GisFiles;
import waypost.ingest.Roads;
import waypost.ingest.Tables;
import waypost.ingest.road.LonLat;
import waypost.ingest.survey.Survey;
import waypost.ingest.survey.SurveyRequest;
import waypost.ingest.table.Upload;

/** The projected coordinates here were computed with PROJ, and the Chinese ones with gcoord. */
class CrsTest {
    private static final List<List<LonLat>> IN_FEET =
            List.of(List.of(new LonLat(1_761_703.53, 643_818.80), new LonLat(1_761_703.53, 647_099.63)));
    private static final LonLat NASHVILLE = new LonLat(-86.7, 36.1);

    @ParameterizedTest
    @CsvSource({
        "EPSG:2274,1761703.53,643818.80,-86.7,36.1",
        "2230,6071887.93,2194836.19,-117.86,33.68",
        "epsg 32650,406582.22,3651730.97,116,33",
        "EPSG:4527,39406544.84,3653192.25,116,33",
        "EPSG:3826,219453.89,2643980.88,120.7,23.9",
        "EPSG:3857,12913060.93,3895303.96,116,33",
        "EPSG:27700,434039.46,289239.28,-1.5,52.5",
        "EPSG:2154,648583.26,6855774.72,2.3,48.8",
        "GCJ-02,116.19674367,32.69312433,116.1914,32.6951",
        "bd09,116.20328437,32.69900569,116.1914,32.6951"
    })
    void placesCoordinatesOfEachKindOfSystem(String name, double x, double y, double lon, double lat) {
        Crs crs = Crs.named("crs", name);
        assertThat(crs.place(x, y).orElseThrow().metresTo(new LonLat(lon, lat))).isLessThan(0.05);
        assertThat(crs.caveat()).isEmpty();
    }

    @Test
    void readsMarkersInFeetBesideALineInDegrees() {
        SurveyRequest request = Roads.request("0", "1");
        request.crs = Crs.named("crs", "EPSG:2274");
        request.markers = Tables.upload(
                "m.csv", "km,Easting (ft),Northing (ft)\n0,1761703.53,643818.80\n1,1761703.53,647099.63\n");
        request.centreline = List.of(Tables.upload(
                "l.geojson", Roads.geoJson(List.of(List.of(NASHVILLE, new LonLat(-86.7, 36.11))))));
        assertThat(Survey.read(request).line().placeAt(0).metresTo(NASHVILLE)).isLessThan(0.05);
    }

    @Test
    void aLinesOwnSystemIsTakenFromItsFile() {
        byte[] zip = Tables.zip(Map.of(
                "road.shp",
                GisFiles.shp(IN_FEET),
                "road.PRJ",
                GisFiles.TENNESSEE_FEET.getBytes(StandardCharsets.UTF_8)));
        String geoJson = Roads.geoJson(IN_FEET)
                .replaceFirst("\\{", "{\"crs\":{\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::2274\"}},");
        for (Upload file : List.of(
                Tables.upload("road.zip", zip),
                Tables.upload("road.geojson", geoJson),
                Tables.upload("road.gpkg", GisFiles.geoPackage(IN_FEET, 2274, "")))) {
            assertThat(start(file, null).metresTo(NASHVILLE))
                    .as(file.fileName())
                    .isLessThan(0.05);
        }
        Upload bare = Tables.upload("road.shp", GisFiles.shp(IN_FEET));
        assertThatThrownBy(() -> start(bare, null)).hasMessageContaining("give the file's coordinate system as crs");
        assertThat(start(bare, Crs.named("crs", "2274")).metresTo(NASHVILLE)).isLessThan(0.05);
    }

    @Test
    void aChineseSystemOverridesAFilesClaimToBeWgs84() {
        String kml = GisFiles.kml(
                Map.of("a", List.of(new LonLat(116.19674367, 32.69312433), new LonLat(116.19674367, 32.70214))));
        assertThat(start(Tables.upload("road.kml", kml), Crs.named("crs", "GCJ-02"))
                        .metresTo(new LonLat(116.1914, 32.6951)))
                .isLessThan(0.05);
    }

    @Test
    void anOldDatumIsShiftedOrElseWarnedOf() {
        assertThat(Prj.parse(GisFiles.BRITISH_GRID)
                        .orElseThrow()
                        .place(434_039.46, 289_239.28)
                        .orElseThrow()
                        .metresTo(new LonLat(-1.5, 52.5)))
                .isLessThan(0.05);
        assertThat(Prj.parse(GisFiles.BRITISH_GRID.replace("OSGB_1936", "Unheard_Of"))
                        .orElseThrow()
                        .caveat())
                .isPresent();
        assertThat(Prj.parse(GisFiles.BRITISH_GRID.replace("Transverse_Mercator", "Bonne")))
                .isEmpty();
        assertThat(Crs.named("crs", "EPSG:26711").caveat())
                .as("NAD27 needs a grid")
                .isPresent();
    }

    @ParameterizedTest
    @CsvSource({
        "4548,406544.84,3653192.25",
        "4527,39406544.84,3653192.25",
        "32650,406582.22,3651730.97",
        "2274,1761703.53,643818.80"
    })
    void noticesANorthingGivenAsX(String code, double easting, double northing) {
        Crs crs = Crs.named("crs", code);
        assertThat(crs.place(northing, easting)).isEmpty();
        assertThat(crs.misfit(northing, easting)).contains("x and y look swapped");
    }

    @ParameterizedTest
    @ValueSource(strings = {"EPSG:9999", "UTM", "EPSG:4978", "EPSG:5880"})
    void refusesASystemThatItDoesNotKnow(String name) {
        assertThatThrownBy(() -> Crs.named("crs", name)).hasMessageContaining("not a known coordinate system");
    }

    private static LonLat start(Upload line, Crs crs) {
        SurveyRequest request = Roads.request("0", "1");
        request.centreline = List.of(line);
        request.crs = crs;
        return Survey.read(request).line().placeAt(0);
    }

    @Test
    void ogcNamesAreReadWithOrWithoutAVersion() {
        for (String name : List.of(
                "urn:ogc:def:crs:EPSG::2274",
                "urn:ogc:def:crs:EPSG:6.6:2274",
                "http://www.opengis.net/def/crs/EPSG/0/2274")) {
            assertThat(Crs.named("crs", name).place(1_700_000, 660_000))
                    .isPresent()
                    .isEqualTo(Crs.named("crs", "EPSG:2274").place(1_700_000, 660_000));
        }
        assertThat(Crs.named("crs", "urn:ogc:def:crs:OGC:1.3:CRS84")).isSameAs(Crs.WGS84);
    }
}
