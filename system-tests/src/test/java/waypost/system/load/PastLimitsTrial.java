package waypost.system.load;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import waypost.system.harness.Api;
import waypost.system.harness.Form;
import waypost.system.harness.Launcher;
import waypost.system.harness.Road;

/** Requests far past a limit, under the launcher's heap. Each gets a 4xx that names the limit; the time is printed. */
class PastLimitsTrial {
    private static final String HEADER = "time,km,speed_kmh\n";

    @AutoClose
    private static Launcher launcher;

    private static Api api;
    private static String dataset;
    private static String datasets;

    @BeforeAll
    static void start() {
        launcher = new Launcher("past-limits");
        api = launcher.api;
        dataset = api.createDataset(Road.SMALL);
        datasets = "/corridors/" + api.createCorridor(Road.SMALL) + "/datasets";
    }

    @AfterEach
    void storedNothingAndStillSolves() {
        assertThat(api.get(datasets)).isEmpty();
        api.assertEndsWithLegalPlan(api.submit(dataset, 0.05), "done");
    }

    @Test
    void cellsOfOneMillimetre() {
        Form corridor = Road.SMALL.corridor().field("cellLengthM", 0.001);
        assertRefused("1 mm cells", "from 10 to 5000", () -> api.upload("POST", "/corridors", corridor));
    }

    @Test
    void aYearOfSearch() {
        assertRefused("a year of search", "to 3600", () -> api.trySubmit(dataset, 365 * 86_400));
    }

    static Stream<Arguments> endlessFiles() {
        return Stream.of(
                arguments("one line", "", "7", "no column"),
                arguments("one line below a header", HEADER, "7", "limit of"),
                arguments("one line of commas", HEADER, ",", "limit of"),
                arguments("one line of values", HEADER, "7,", "limit of"),
                arguments("empty lines", HEADER, "\n", "limit of"),
                arguments("empty rows", HEADER, ",,\n", "limit of"),
                arguments("headers", HEADER, HEADER, "limit of"),
                arguments("totals", HEADER, "total,,\n", "limit of"),
                arguments("short rows", HEADER, "7\n", "row 2"),
                arguments("readings", HEADER, "8:00,1,9\n", "limit of"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("endlessFiles")
    void aSmallGzipThatUnpacksTo8Gb(String name, String start, String unit, String words) {
        Form form = new Form().file("file", Gzip.endless(start, unit));
        assertRefused("8 GB of " + name, words, () -> api.upload("POST", datasets, form));
    }

    @Test
    void aBodyThatIsTooLarge() throws IOException {
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), api.port())) {
            socket.setSoTimeout((int) Api.PATIENCE.toMillis());
            String head = "POST /api/v1%s HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n".formatted(datasets)
                    + "Content-Type: %s\r\nContent-Length: %d\r\n\r\n".formatted(Form.CONTENT_TYPE, 201 << 20);
            socket.getOutputStream().write(head.getBytes(US_ASCII));
            var answer = new StringBuilder();
            for (int next = 0; next >= 0 && next != '}'; answer.append((char) next)) {
                next = socket.getInputStream().read();
            }
            assertThat(answer).startsWith("HTTP/1.1 413").contains("limit of 200 MB");
        }
    }

    private static void assertRefused(String what, String words, Supplier<Api.Answer> request) {
        long startNanos = System.nanoTime();
        Api.Answer answer = request.get();
        System.out.printf("%s: %.1f s, %s%n", what, (System.nanoTime() - startNanos) / 1e9, answer.body());
        assertThat(answer.status()).isBetween(400, 499);
        assertThat(answer.body()).contains(words);
    }
}
