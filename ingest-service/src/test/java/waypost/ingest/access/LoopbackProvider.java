package waypost.ingest.access;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** An OpenID Connect provider on loopback, with the code flow and PKCE. Whoever visits it is a planner. */
public class LoopbackProvider implements QuarkusTestResourceLifecycleManager {
    private static final String CLIENT = "waypost-page";
    static final String SECRET = "a-short-client-secret";
    /** Added to the address of the provider's page, this has the session end within {@link #BRIEF_S}. */
    static final String BRIEFLY = "&brief=true";

    static final int BRIEF_S = 4;
    private static final String REFRESH_TOKEN = "refresh-1";
    private static final ObjectMapper JSON = new ObjectMapper();

    private final RsaJsonWebKey key = newKey();
    private final Map<String, String> challengeByCode = new ConcurrentHashMap<>();

    private final Set<String> briefCodes = ConcurrentHashMap.newKeySet();
    private HttpServer server;

    @Override
    public Map<String, String> start() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, String> discovery = Map.of(
                "issuer",
                url(),
                "authorization_endpoint",
                url() + "/authorize",
                "token_endpoint",
                url() + "/token",
                "jwks_uri",
                url() + "/keys");
        server.createContext(
                "/.well-known/openid-configuration", call -> reply(call, 200, JSON.writeValueAsString(discovery)));
        server.createContext("/keys", call -> reply(call, 200, new JsonWebKeySet(key).toJson()));
        server.createContext("/authorize", this::authorize);
        server.createContext("/token", this::exchangeCode);
        server.start();
        return Map.of(
                "WAYPOST_OIDC_URL",
                url(),
                "WAYPOST_OIDC_CLIENT_ID",
                CLIENT,
                "WAYPOST_OIDC_CLIENT_SECRET",
                SECRET,
                "WAYPOST_OIDC_AUDIENCE",
                "waypost-api",
                "WAYPOST_ALLOWED_HOSTS",
                "waypost.example",
                "WAYPOST_BEHIND_PROXY",
                "true");
    }

    @Override
    public void inject(TestInjector test) {
        Function<Map<String, Object>, String> tokens = claims -> sign(key, claims);
        test.injectIntoFields(tokens, new TestInjector.MatchesType(Function.class));
    }

    @Override
    public void stop() {
        server.stop(0);
    }

    /** A planner's token, with some claims changed. A claim "forged" has it signed by a stranger's key. */
    private String sign(RsaJsonWebKey ours, Map<String, Object> changes) {
        long nowS = Instant.now().getEpochSecond();
        Map<String, Object> claims = new HashMap<>(Map.of(
                "iss",
                url(),
                "aud",
                "waypost-api",
                "sub",
                "user-1",
                "iat",
                nowS - 600,
                "exp",
                nowS + 600,
                "roles",
                List.of("planner")));
        claims.putAll(changes);
        try {
            var token = new JsonWebSignature();
            token.setPayload(JSON.writeValueAsString(claims));
            token.setAlgorithmHeaderValue("RS256");
            token.setKeyIdHeaderValue(ours.getKeyId());
            token.setKey((changes.containsKey("forged") ? newKey() : ours).getPrivateKey());
            return token.getCompactSerialization();
        } catch (IOException | JoseException e) {
            throw new IllegalStateException(e);
        }
    }

    private void authorize(HttpExchange call) throws IOException {
        Map<String, String> query = form(call.getRequestURI().getRawQuery());
        String code = UUID.randomUUID().toString();
        challengeByCode.put(code, query.get("code_challenge"));
        if (query.containsKey("brief")) {
            briefCodes.add(code);
        }
        call.getResponseHeaders()
                .add(
                        "Location",
                        query.get("redirect_uri") + "?code=" + code + "&state="
                                + URLEncoder.encode(query.get("state"), StandardCharsets.UTF_8));
        reply(call, 302, "{}");
    }

    private void exchangeCode(HttpExchange call) throws IOException {
        Map<String, String> form = form(new String(call.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
        String client =
                "Basic " + Base64.getEncoder().encodeToString((CLIENT + ":" + SECRET).getBytes(StandardCharsets.UTF_8));
        String code = form.getOrDefault("code", "");
        boolean renews = REFRESH_TOKEN.equals(form.get("refresh_token"));
        boolean granted =
                renews || challengeOf(form.getOrDefault("code_verifier", "")).equals(challengeByCode.remove(code));
        if (!granted || !client.equals(call.getRequestHeaders().getFirst("Authorization"))) {
            reply(call, 400, "{\"error\":\"invalid_grant\"}");
            return;
        }
        long expiresS =
                Instant.now().getEpochSecond() + (briefCodes.remove(code) ? BRIEF_S - Provider.CLOCK_SKEW_S : 600);
        String idToken = sign(
                key, Map.of("aud", CLIENT, "exp", expiresS, "preferred_username", renews ? "renewed" : "planner-1"));
        reply(
                call,
                200,
                JSON.writeValueAsString(Map.of(
                        "token_type",
                        "Bearer",
                        "id_token",
                        idToken,
                        "access_token",
                        sign(key, Map.of()),
                        "refresh_token",
                        REFRESH_TOKEN)));
    }

    private String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private static String challengeOf(String verifier) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(verifier.getBytes(StandardCharsets.UTF_8));
            return Base64.getUrlEncoder().withoutPadding().encodeToString(digest);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Map<String, String> form(String encoded) {
        return Pattern.compile("&")
                .splitAsStream(encoded)
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], StandardCharsets.UTF_8)));
    }

    private static void reply(HttpExchange call, int status, String json) throws IOException {
        byte[] body = json.getBytes(StandardCharsets.UTF_8);
        call.getResponseHeaders().add("Content-Type", "application/json");
        call.sendResponseHeaders(status, body.length);
        try (OutputStream out = call.getResponseBody()) {
            out.write(body);
        }
    }

    private static RsaJsonWebKey newKey() {
        try {
            RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);
            key.setKeyId("key-1");
            return key;
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }
}
