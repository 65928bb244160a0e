package waypost.ingest.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaseMapTest {
    @ParameterizedTest
    @CsvSource({
        "https://tile.openstreetmap.org/{z}/{x}/{y}.png, blob: https://tile.openstreetmap.org;",
        "https://webrd0{s}.tiles.example/map?x={x}&y={y}&z={z}, blob: https://*.tiles.example;",
        "http://127.0.0.1:9000/{z}/{x}/{y}.png, blob: http://127.0.0.1:9000;",
        "none, blob:;"
    })
    void thePolicyLetsInTheTilesAndNothingElse(String url, String images) {
        assertThat(baseMap(url).contentSecurityPolicy())
                .startsWith("default-src 'self'; img-src 'self' data: " + images);
    }

    @Test
    void refusesAnAddressThatIsNoTileTemplate() {
        assertThatThrownBy(() -> baseMap("tiles.example")).hasMessageContaining("WAYPOST_TILE_URL");
    }

    private static BaseMap baseMap(String url) {
        return new BaseMap(url, Optional.empty(), 19, MapSettings.Datum.WGS84);
    }
}
