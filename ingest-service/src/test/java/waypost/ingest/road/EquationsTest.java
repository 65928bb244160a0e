package waypost.ingest.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import waypost.ingest.Roads;
import waypost.ingest.Tables;
import waypost.ingest.road.Equations.Equation;
import waypost.ingest.survey.Survey;
import waypost.ingest.survey.SurveyRequest;

class EquationsTest {
    /** K1+000 = K1+300 leaves a gap of 300 m; K3+000 = K2+800 makes an overlap of 200 m. */
    private static final String TYPED = "K1+000 = K1+300; K3+000 = K2+800";

    @Test
    void distancesLabelsAndCellsFollowTheEquations() {
        Survey road = survey("K0+000", "K4+100", TYPED);
        assertThat(road.chainage().lengthMm()).isEqualTo((4100 - 300 + 200) * 1000);
        assertThat(locate(road, "K1+350").distanceM()).isEqualTo(1050);
        assertThat(locate(road, "K2+950 back").cell()).isEqualTo(27);
        assertThat(locate(road, "k2+950 (AH)").cell()).isEqualTo(29);
        assertThat(road.line().placeAt(2850).metresTo(Roads.at(2850, 0))).isLessThan(0.01);
        assertThat(road.chainage().label(2_850_000)).isEqualTo("K2+950 ahead");
        assertThat(PileLabel.list(road.chainage(), road.line()))
                .hasSize(41)
                .extracting(PileLabel::pile)
                .contains("K1+000", "K1+400", "K2+900 back", "K2+900 ahead")
                .doesNotContain("K1+100");
    }

    @Test
    void theyKeepTheirMeaningAgainstThePiles() {
        Survey road = survey("K4+100", "K0+000", TYPED);
        assertThat(locate(road, "K2+950 ahead").distanceM()).isEqualTo(1150);
        assertThat(locate(road, "K0+900").distanceM()).isEqualTo(3100);
    }

    @Test
    void refusesALabelInAGapAndAsksForTheSideInAnOverlap() {
        assertThatThrownBy(() -> locate(survey("K0+000", "K4+100", TYPED), "K1+100"))
                .hasMessageContaining("\"K1+100\" is in the gap of the station equation K1+000 = K1+300");
        Roads.assertAsks(request("K2+900", "K4+100", TYPED), "start", "K2+900 back", "K2+900 ahead");
        SurveyRequest request = request("K0+000", "K4+100", TYPED);
        request.markers = Tables.upload("m.csv", "pile,lon,lat\nK0+000,116,33\nK2+900,116.03,33\n");
        assertThatThrownBy(() -> Survey.read(request))
                .hasMessageContaining("m.csv, row 3: pile \"K2+900\" is in the overlap");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "K3+000=K2+800\r\nＫ１＋０００＝K1+300\n",
                "K1+300 AH = K1+000 BK; 3 = 2.8",
                "sep=;\nAhead;Back\n1,3;1\n2,8;3\n"
            })
    void readsThemTypedOrAsATableInAnyOrder(String text) {
        assertThat(survey("K0+000", "K4+100", text).chainage())
                .isEqualTo(survey("K0+000", "K4+100", TYPED).chainage());
    }

    @ParameterizedTest
    @CsvSource({
        "K1+000 = here,is not a station equation",
        "1=3;2=4,never reaches the next",
        "K1+000,holds no station equation"
    })
    void refusesEquationsThatCannotBe(String text, String complaint) {
        assertThatThrownBy(() -> survey("K0+000", "K4+100", text)).hasMessageContaining(complaint);
    }

    @Test
    void everyLabelLeadsBackToItsPlaceHoweverOftenTheCountRestarts() {
        var random = new Random(11);
        for (int run = 0; run < 200; run++) {
            List<Equation> list = new ArrayList<>();
            long pileMm = 0;
            long lengthMm = 100_000;
            for (int i = random.nextInt(5); i >= 0; i--) {
                long zoneMm = 10_000L + random.nextInt(2_000_000);
                list.add(new Equation(pileMm + zoneMm, random.nextInt(3_000_000)));
                pileMm = list.get(list.size() - 1).aheadMm();
                lengthMm += zoneMm;
            }
            Unit unit = random.nextBoolean() ? Unit.KM : Unit.MI;
            boolean rising = random.nextBoolean();
            var road = new Chainage(rising ? 0 : lengthMm, rising ? lengthMm : 0, 50_000, unit, new Equations(list));
            long nearEquationMm = road.distanceOfRunMm(list.get(0).backMm()) + random.nextInt(2000) - 1000;
            LongStream.concat(random.longs(30, 0, lengthMm), LongStream.of(nearEquationMm))
                    .forEach(distanceMm -> {
                        String label = road.label(distanceMm);
                        assertThat(road.distanceOfRunMm(road.equations().runMm("pile", label, unit)))
                                .as("%s on %s", label, road)
                                .isCloseTo(distanceMm, within(Chainage.ROUNDING_MM));
                    });
        }
    }

    private static Location locate(Survey road, String pile) {
        return Location.ofPile(road.chainage(), road.line(), pile);
    }

    private static Survey survey(String start, String end, String equations) {
        return Survey.read(request(start, end, equations));
    }

    private static SurveyRequest request(String start, String end, String equations) {
        SurveyRequest request = Roads.request(start, end);
        request.equations = Tables.upload("equations", equations);
        request.markers = Tables.upload(
                "m.csv",
                "pile,lon,lat\nK0+000," + Roads.lonLat(0, 0) + "\nK2+900 ahead," + Roads.lonLat(2800, 0) + "\nK4+100,"
                        + Roads.lonLat(4000, 0));
        return request;
    }
}
