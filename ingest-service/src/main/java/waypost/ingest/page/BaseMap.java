package waypost.ingest.page;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import waypost.ingest.refusal.Words;

/** The configured base map. */
@Startup
@Singleton
class BaseMap {
    private static final Pattern ORIGIN =
            Pattern.compile("(https?://)([\\w-]*\\{s}[\\w-]*\\.)?([\\w.-]+(?::\\d+)?)/.*");
    private static final String OPEN_STREET_MAP = "https://tile.openstreetmap.org/";

    private final MapSettings settings;
    private final String tileOrigin;

    BaseMap(
            @ConfigProperty(name = "waypost.tile-url") String url,
            @ConfigProperty(name = "waypost.tile-attribution") Optional<String> attribution,
            @ConfigProperty(name = "waypost.tile-max-zoom") int maxZoom,
            @ConfigProperty(name = "waypost.tile-datum") MapSettings.Datum datum) {
        if (url.equalsIgnoreCase("none")) {
            settings = new MapSettings(null, "", null, maxZoom, MapSettings.Datum.WGS84);
            tileOrigin = "";
        } else {
            settings = url.startsWith(OPEN_STREET_MAP)
                    ? new MapSettings(
                            url,
                            "© OpenStreetMap contributors",
                            "https://www.openstreetmap.org/copyright",
                            maxZoom,
                            datum)
                    : new MapSettings(url, attribution.orElse(""), null, maxZoom, datum);
            tileOrigin = originOf(url);
        }
    }

    MapSettings settings() {
        return settings;
    }

    /** Everything but the tiles comes from us. */
    String contentSecurityPolicy() {
        return ("default-src 'self'; img-src 'self' data: blob: " + tileOrigin).strip()
                + "; object-src 'none'; base-uri 'none'; frame-ancestors 'none'; form-action 'self'";
    }

    private static String originOf(String url) {
        Matcher origin = ORIGIN.matcher(url);
        if (!origin.matches() || !url.contains("{z}")) {
            throw new IllegalArgumentException("WAYPOST_TILE_URL is " + Words.quote(url)
                    + ". Give an address such as https://tiles.example.org/{z}/{x}/{y}.png, or none.");
        }
        return origin.group(1) + (origin.group(2) == null ? "" : "*.") + origin.group(3);
    }
}
