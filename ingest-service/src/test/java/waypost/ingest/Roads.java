package waypost.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import waypost.ingest.refusal.Choice;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.road.LonLat;
import waypost.ingest.road.RoadLine;
import waypost.ingest.survey.Survey;
import waypost.ingest.survey.SurveyRequest;

/** Small roads near 116° east, 33° north, and the requests that make corridors of them. */
public final class Roads {
    /** Both directions of a road 4 km long, whose name changes and whose road_order is wrong. */
    public static final String TMC =
            "\uFEFFtmc,road,direction,start_latitude,start_longitude,end_latitude,end_longitude,miles,road_order,timezone_name\n"
                    + tmc("e3", "E MILL RD", "EASTBOUND", 1510, 4000, 0)
                    + tmc("w1", "E MILL RD", "WESTBOUND", 4000, 1500, 20)
                    + tmc("e1", "W MILL RD", "EASTBOUND", 0, 1500, 0)
                    + tmc("w2", "MILL RD", "WESTBOUND", 1500, 0, 20)
                    + tmc("e2", "MILL RD", "EASTBOUND", 1500, 1510, 0);

    private Roads() {}

    public static String tmc(String code, String road, String direction, double fromM, double toM, double northM) {
        LonLat from = at(fromM, northM);
        LonLat to = at(toM, northM);
        return String.format(
                Locale.ROOT,
                "%s,%s,%s,%.7f,%.7f,%.7f,%.7f,%.7f,1,America/Chicago\n",
                code,
                road,
                direction,
                from.lat(),
                from.lon(),
                to.lat(),
                to.lon(),
                Math.abs(toM - fromM) / 1609.344);
    }

    public static LonLat at(double eastM, double northM) {
        GeodesicData place =
                Geodesic.WGS84.Direct(33, 116, Math.toDegrees(Math.atan2(eastM, northM)), Math.hypot(eastM, northM));
        return new LonLat(place.lon2, place.lat2);
    }

    /** As two values of a table. */
    public static String lonLat(double eastM, double northM) {
        return at(eastM, northM).lon() + "," + at(eastM, northM).lat();
    }

    public static List<LonLat> east(double fromM, double toM) {
        return List.of(at(fromM, 0), at(toM, 0));
    }

    public static String geoJson(List<List<LonLat>> parts) {
        return "{\"type\":\"MultiLineString\",\"coordinates\":"
                + parts.stream()
                        .map(part -> part.stream()
                                .map(place -> List.of(place.lon(), place.lat()))
                                .toList())
                        .toList()
                + "}";
    }

    public static SurveyRequest request(String start, String end) {
        var request = new SurveyRequest();
        request.start = start;
        request.end = end;
        return request;
    }

    public static void assertSameLine(RoadLine actual, RoadLine expected, double withinM) {
        assertThat(actual.endM()).isCloseTo(expected.endM(), within(withinM));
        for (double m = 0; m <= expected.endM(); m += 50) {
            assertThat(actual.placeAt(m).metresTo(expected.placeAt(m)))
                    .as("at %s m", m)
                    .isLessThan(withinM);
        }
    }

    public static void assertAsks(SurveyRequest request, String field, String... choices) {
        Refusal question = catchThrowableOfType(Refusal.class, () -> Survey.read(request));
        assertThat(question.field()).as(question.detail()).isEqualTo(field);
        assertThat(question.choices()).extracting(Choice::value).containsExactly(choices);
    }
}
