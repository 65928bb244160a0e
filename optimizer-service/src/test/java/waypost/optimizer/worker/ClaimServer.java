package waypost.optimizer.worker;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import waypost.core.solve.SolverName;
import waypost.job.Job;

/** Answers claims on loopback, as ingest-service does. */
final class ClaimServer implements AutoCloseable {
    private record Offer(
            String token, byte[] file, List<Integer> refusals, AtomicInteger claims, AtomicInteger releases) {}

    private final Map<String, Offer> offers = new ConcurrentHashMap<>();
    private final HttpServer server;

    ClaimServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Makes a job whose first claims get the statuses {@code refusals}, and whose later ones get the file. */
    Job offer(byte[] file, double seconds, Integer... refusals) {
        var job = new Job(UUID.randomUUID(), UUID.randomUUID().toString(), SolverName.ROUTES, seconds, 1);
        offers.put(
                job.claimPath(),
                new Offer(job.token(), file, List.of(refusals), new AtomicInteger(), new AtomicInteger()));
        return job;
    }

    int claims(Job job) {
        return offers.get(job.claimPath()).claims().get();
    }

    int releases(Job job) {
        return offers.get(job.claimPath()).releases().get();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            Offer offer = offers.get(exchange.getRequestURI().getPath());
            if (offer == null
                    || !List.of("POST", "DELETE").contains(exchange.getRequestMethod())
                    || !("Bearer " + offer.token())
                            .equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
                exchange.sendResponseHeaders(404, -1);
                return;
            }
            if (exchange.getRequestMethod().equals("DELETE")) {
                offer.releases().incrementAndGet();
                exchange.sendResponseHeaders(204, -1);
                return;
            }
            int claim = offer.claims().getAndIncrement();
            if (claim < offer.refusals().size()) {
                exchange.sendResponseHeaders(offer.refusals().get(claim), -1);
            } else {
                exchange.sendResponseHeaders(200, offer.file().length);
                exchange.getResponseBody().write(offer.file());
            }
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
