package waypost.worker;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import waypost.job.Ticket;

/** Claims jobs at ingest-service, which counts the attempt and answers with the job's input. */
@Singleton
final class IngestClient {
    private static final Logger LOG = Logger.getLogger(IngestClient.class);
    private static final int CONNECT_TIMEOUT_MS = 5_000;
    private static final int READ_TIMEOUT_MS = 60_000;
    private static final int RELEASE_TIMEOUT_MS = 2_000;
    private static final long FIRST_PAUSE_MS = 100;
    private static final long LAST_PAUSE_MS = 3_200;

    private final String ingestUrl;
    private final AtomicReference<@Nullable Ticket> granted = new AtomicReference<>();

    IngestClient(@ConfigProperty(name = "waypost.ingest.url") String ingestUrl) {
        this.ingestUrl = ingestUrl.replaceAll("/+$", "");
    }

    /**
     * Returns the job's input, or nothing when the job is no longer wanted.
     *
     * @throws IOException when ingest-service stays out of reach for some seconds
     */
    Optional<byte[]> claim(Ticket job) throws IOException, InterruptedException {
        for (long pauseMs = FIRST_PAUSE_MS; pauseMs <= LAST_PAUSE_MS; pauseMs *= 2) {
            try {
                return post(job);
            } catch (IOException e) {
                LOG.infof("Could not claim %s yet: %s", job, e);
                Thread.sleep(pauseMs);
            }
        }
        return post(job);
    }

    /** Ends the granted claim, if there is one, and lets its attempt count. */
    void forgetClaim() {
        granted.set(null);
    }

    /** Gives back the granted claim, if there is one, so that its attempt does not count. It tries once, briefly. */
    void releaseClaim() {
        Ticket job = granted.getAndSet(null);
        if (job == null) {
            return;
        }
        try {
            HttpURLConnection http = send("DELETE", job, RELEASE_TIMEOUT_MS, RELEASE_TIMEOUT_MS);
            LOG.infof("Released %s: ingest-service answered %s", job, http.getResponseCode());
        } catch (IOException e) {
            LOG.warnf("Could not release %s: %s", job, e);
        }
    }

    private Optional<byte[]> post(Ticket job) throws IOException {
        HttpURLConnection http = send("POST", job, CONNECT_TIMEOUT_MS, READ_TIMEOUT_MS);
        try {
            if (http.getResponseCode() == 200) {
                granted.set(job);
            }
            return readAnswer(http);
        } finally {
            http.disconnect();
        }
    }

    private HttpURLConnection send(String method, Ticket job, int connectTimeoutMs, int readTimeoutMs)
            throws IOException {
        var http = (HttpURLConnection)
                URI.create(ingestUrl + job.claimPath()).toURL().openConnection(Proxy.NO_PROXY);
        http.setRequestMethod(method);
        http.setRequestProperty("Authorization", "Bearer " + job.token());
        http.setRequestProperty("Accept", "*/*");
        http.setInstanceFollowRedirects(false);
        http.setConnectTimeout(connectTimeoutMs);
        http.setReadTimeout(readTimeoutMs);
        http.setDoOutput(true);
        http.setFixedLengthStreamingMode(0); // also stops the JDK from silently sending twice
        http.getOutputStream().close();
        return http;
    }

    private static Optional<byte[]> readAnswer(HttpURLConnection http) throws IOException {
        int status = http.getResponseCode();
        if (status == 404 || status == 410) {
            return Optional.empty();
        }
        if (status >= 500 || status == 408 || status == 429) {
            throw new IOException("ingest-service answered " + status);
        }
        if (status != 200) {
            throw new IllegalStateException("ingest-service refused the claim with status " + status);
        }
        try (InputStream body = http.getInputStream()) {
            byte[] file = body.readAllBytes();
            if (file.length < http.getContentLengthLong()) {
                throw new IOException("the input was cut off after " + file.length + " bytes");
            }
            return Optional.of(file);
        }
    }
}
