package waypost.ingest.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import waypost.ingest.GisFiles;
import waypost.ingest.Roads;
import waypost.ingest.Tables;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.LonLat;
import waypost.ingest.road.PileLabel;
import waypost.ingest.road.RoadChoice;
import waypost.ingest.road.RoadLine;
import waypost.ingest.road.TmcTable;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;

/** Damages sound files at random. Each must then give a road or a refusal that says what to do. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RoadFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 60);
    private static final List<String> SCRAPS = List.of(
            "",
            "-",
            "0",
            "9",
            "1e999",
            "1e308",
            "NaN",
            "99999999999",
            ".",
            ",",
            "\t",
            "\n",
            "\"",
            "=",
            "+",
            "[",
            "]",
            "<",
            "null",
            "\0",
            " back",
            "桩");
    private static final List<List<LonLat>> PARTS = List.of(Roads.east(0, 1500), Roads.east(1500, 4000));
    private static final String MARKERS = "pile,lon,lat\nK0+000," + Roads.lonLat(0, 0) + "\n2," + Roads.lonLat(2000, 0)
            + "\nK4+000," + Roads.lonLat(4000, 0);

    private final Random random = new Random(Long.getLong("fuzz.seed", 1));

    @Test
    void centrelines() {
        for (byte[] file : List.of(
                bytes(Roads.geoJson(PARTS)),
                bytes(GisFiles.kml(Map.of("a", PARTS.get(0), "b", PARTS.get(1)))),
                bytes(GisFiles.gpx(PARTS)),
                GisFiles.shp(PARTS),
                GisFiles.geoPackage(PARTS, 4326, ""))) {
            fuzz(
                    file,
                    upload -> survey("0", "4", request -> {
                        request.centreline = List.of(upload);
                        request.markers = random.nextBoolean() ? Tables.upload("m.csv", MARKERS) : null;
                    }));
        }
    }

    @Test
    void coordinateSystems() {
        Upload shp = Tables.upload(
                "road.shp", GisFiles.shp(List.of(List.of(new LonLat(400_000, 300_000), new LonLat(404_000, 300_000)))));
        fuzz(
                bytes(GisFiles.BRITISH_GRID),
                upload -> survey(
                        "0",
                        "4",
                        request -> request.centreline =
                                List.of(shp, new Upload("centreline", "road.prj", upload.source()))));
    }

    @Test
    void markersAndEquations() {
        fuzz(bytes(MARKERS), upload -> survey("0", "4", request -> request.markers = upload));
        Map.of(
                        Roads.TMC,
                        RoadChoice.of(null, "E"),
                        StationListTest.PEMS,
                        RoadChoice.of("7", "E"),
                        StationListTest.GANTRIES,
                        RoadChoice.of("國道1號", "S"))
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(file -> fuzz(
                        bytes(file.getKey()),
                        upload -> survey(null, null, request -> {
                            request.markers = upload;
                            request.roadChoice = file.getValue();
                        })));
        fuzz(
                bytes("K1+000 = K1+100; K3+100 = K3+000"),
                upload -> survey("0", "4", request -> {
                    request.markers = Tables.upload("m.csv", MARKERS);
                    request.equations = upload;
                }));
    }

    @Test
    void sensorsAndSegments() {
        RoadLine line = RoadLine.measured(Roads.east(0, 4000));
        Chainage road = Tables.road(4000);
        for (String file : List.of(MARKERS, StationListTest.PEMS, StationListTest.GANTRIES)) {
            fuzz(
                    bytes(file),
                    upload -> assertThat(SensorFile.read(upload, road, line, null, RoadChoice.UNSTATED))
                            .allMatch(sensor -> road.contains(sensor.distanceMm())));
        }
        fuzz(
                bytes(Roads.TMC),
                upload -> assertThat(TmcTable.along(
                                Table.open(upload, TmcTable.COLUMN_NAMES), road, line, new ArrayList<>()))
                        .allMatch(one ->
                                0 <= one.fromMm() && one.fromMm() < one.toMm() && one.toMm() <= road.lengthMm()));
    }

    private static void survey(String start, String end, Consumer<SurveyRequest> fill) {
        SurveyRequest request = Roads.request(start, end);
        fill.accept(request);
        Survey survey = Survey.read(request);
        assertThat(survey.line().vertices()).allMatch(LonLat::isOnEarth);
        assertThat(survey.line().distancesM())
                .isSorted()
                .endsWith(survey.chainage().lengthMm() / 1000.0);
        assertThat(PileLabel.list(survey.chainage(), survey.line())).allMatch(label -> Double.isFinite(label.lon()));
    }

    private void fuzz(byte[] sound, Consumer<Upload> read) {
        read.accept(Tables.upload("sound", sound));
        for (int round = 0; round < ROUNDS; round++) {
            byte[] damaged = sound;
            for (int edits = random.nextInt(3); edits >= 0 && damaged.length > 0; edits--) {
                damaged = damage(damaged);
            }
            try {
                read.accept(Tables.upload("damaged", damaged));
            } catch (Refusal refusal) {
                assertThat(refusal.detail()).endsWith(".").doesNotContain("Exception");
            } catch (RuntimeException e) {
                throw new AssertionError("Round " + round + ": " + new String(damaged, StandardCharsets.UTF_8), e);
            }
        }
    }

    private byte[] damage(byte[] file) {
        int at = random.nextInt(file.length);
        int kind = random.nextInt(10);
        if (kind == 0) {
            return Arrays.copyOf(file, at);
        }
        if (kind < 5) {
            byte[] flipped = file.clone();
            flipped[at] ^= (byte) (1 << random.nextInt(8));
            return flipped;
        }
        byte[] scrap = bytes(SCRAPS.get(random.nextInt(SCRAPS.size())));
        int resume = Math.min(file.length, at + random.nextInt(6));
        return ByteBuffer.allocate(at + scrap.length + file.length - resume)
                .put(file, 0, at)
                .put(scrap)
                .put(file, resume, file.length - resume)
                .array();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
