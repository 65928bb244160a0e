package waypost.system.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import waypost.system.harness.Api;
import waypost.system.harness.Part;
import waypost.system.harness.Road;
import waypost.system.harness.Sources;

/** The agency's part is played by our broker, a provider on loopback, and a database in which we are no superuser. */
class ProductionOverlayIT {
    /** Leaves two databases as an administrator hands them over: ours, with an extension that is not. */
    private static final String HAND_OVER = """
            sql() { db psql -U waypost -v ON_ERROR_STOP=1 -d "$1" -c "$2"; }
            sql waypost 'create role administrator superuser'
            sql waypost 'create database spare'
            for name in waypost spare; do sql $name 'set role administrator; create extension postgis'; done
            sql waypost 'alter role waypost nosuperuser'
            """;

    private static final String SWAP_IN_THE_SPARE = """
            db psql -U waypost -d postgres -v ON_ERROR_STOP=1 \
              -c 'alter database waypost rename to lost' -c 'alter database spare rename to waypost'
            """;

    private static final String PRINT_DATA = """
            for table in corridor cell site dataset reading_series solve solve_problem; do
              db psql -U waypost -At -c "select count(*), md5(string_agg(t::text, '' order by t::text)) from $table t"
            done
            """;

    private final Overlay overlay = Overlay.named("production");
    private final Map<String, Workload> workloads = overlay.workloads();
    private final Map<String, String> settings = workloads.get("ingest").variables();
    private final String publicName =
            overlay.get(Ingress.class, "waypost").getSpec().getRules().get(0).getHost();

    @Test
    void aPlannerSolvesThroughTheIngressAndTheBackupRestores() throws Exception {
        addTheAgencysStores();
        try (var provider = new Provider();
                var site = new Rehearsal("production", workloads)) {
            assertThat(settings.replace("WAYPOST_OIDC_URL", provider.url())).startsWith("https://");
            List.of(site.startDatabase(), site.start("broker")).forEach(Part::awaitReady);
            site.runWithDatabase(HAND_OVER);
            Part ingest = site.start("ingest");
            List.of(ingest, site.start("worker")).forEach(Part::awaitReady);

            var headers = new HashMap<>(Map.of("Host", publicName, "X-Forwarded-Proto", "https"));
            assertAsksForSignIn(new Api(site.addressOf("ingest"), 8080, Map.copyOf(headers)), provider);
            String token = provider.plannersToken(
                    settings.get("WAYPOST_OIDC_CLIENT_ID"), settings.get("WAYPOST_OIDC_ROLES_CLAIM"));
            headers.putAll(Map.of("Authorization", "Bearer " + token, "Origin", "https://" + publicName));
            var planner = new Api(site.addressOf("ingest"), 8080, headers);
            planner.assertEndsWithLegalPlan(planner.submit(planner.createDataset(Road.SMALL), 0.2), "done");
            assertPrometheusFindsTheDocumentedMetrics(site);
            site.assertNothingWrittenBesideThePrograms();

            ingest.stop();
            String before = site.runWithDatabase(PRINT_DATA);
            site.runWithDatabase(Sources.example("docs/deploying.md", "sh", "pg_dump")
                    + SWAP_IN_THE_SPARE
                    + Sources.example("docs/deploying.md", "sh", "pg_restore"));
            assertThat(site.runWithDatabase(PRINT_DATA)).isEqualTo(before).doesNotContainPattern("(?m)^0");
        }
    }

    private void addTheAgencysStores() {
        String databaseHost = URI.create(settings.get("WAYPOST_DB_URL").substring("jdbc:".length()))
                .getHost();
        workloads.put(
                "database",
                new Workload(
                        List.of(databaseHost),
                        Map.of(
                                "POSTGRES_DB",
                                "waypost",
                                "POSTGRES_USER",
                                settings.get("WAYPOST_DB_USER"),
                                "POSTGRES_PASSWORD",
                                settings.get("WAYPOST_DB_PASSWORD")),
                        Compose.workloads().get("database").probes()));
        workloads.put(
                "broker",
                new Workload(
                        List.of(settings.get("WAYPOST_BROKER_HOST")),
                        Map.of(
                                "WAYPOST_BROKER_USER",
                                settings.get("WAYPOST_BROKER_USER"),
                                "WAYPOST_BROKER_PASSWORD",
                                settings.get("WAYPOST_BROKER_PASSWORD")),
                        List.of(Workload.tcpProbe(5672))));
    }

    private void assertAsksForSignIn(Api visitor, Provider provider) {
        assertThat(visitor.send(visitor.request("/api/v1/corridors")).status()).isEqualTo(401);
        var page = Api.exchange(visitor.request("/").header("Accept", "text/html"), BodyHandlers.discarding());
        assertThat(page.headers().firstValue("Location").orElse("no redirect"))
                .startsWith(provider.url() + "/authorize")
                .contains("redirect_uri=" + URLEncoder.encode("https://" + publicName + "/sign-in", UTF_8));
    }

    private void assertPrometheusFindsTheDocumentedMetrics(Rehearsal site) {
        Map<String, String> scrape = overlay.pods().get("ingest").getMetadata().getAnnotations();
        var prometheus =
                new Api(site.addressOf("ingest"), Integer.parseInt(scrape.get("prometheus.io/port")), Map.of());
        String metrics = prometheus
                .send(prometheus.request(scrape.get("prometheus.io/path")))
                .body();
        assertThat(Sources.read("docs/deploying.md").lines().filter(line -> line.startsWith("| `waypost_")))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(metrics).contains(row.replaceAll("\\| `(\\w+).*", "$1")));
    }
}
