package waypost.system.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;

/** As much of an identity provider as a bearer token and the first redirect need, on loopback. */
final class Provider implements AutoCloseable {
    private final KeyPair keys = KeyPairGenerator.getInstance("RSA").generateKeyPair();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    Provider() throws IOException, GeneralSecurityException {
        var key = (RSAPublicKey) keys.getPublic();
        serve(
                "/.well-known/openid-configuration",
                "{'issuer':'@','jwks_uri':'@/keys','authorization_endpoint':'@/authorize','token_endpoint':'@/token'}"
                        .replace("@", url()));
        serve(
                "/keys",
                "{'keys':[{'kty':'RSA','kid':'1','use':'sig','alg':'RS256','n':'%s','e':'%s'}]}"
                        .formatted(encode(key.getModulus()), encode(key.getPublicExponent())));
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    String plannersToken(String audience, String rolesClaim) throws GeneralSecurityException {
        long nowS = Instant.now().getEpochSecond();
        String claims = "{'iss':'%s','aud':'%s','sub':'planner','iat':%d,'exp':%d,'%s':['planner']}"
                .formatted(url(), audience, nowS, nowS + 3600, rolesClaim);
        String signed = encode(json("{'alg':'RS256','kid':'1'}")) + "." + encode(json(claims));
        var signature = Signature.getInstance("SHA256withRSA");
        signature.initSign(keys.getPrivate());
        signature.update(signed.getBytes(UTF_8));
        return signed + "." + encode(signature.sign());
    }

    private void serve(String path, String document) {
        server.createContext(path, exchange -> {
            try (exchange) {
                exchange.getResponseHeaders().set("Content-Type", "application/json");
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write(json(document));
            }
        });
    }

    private static byte[] json(String singleQuoted) {
        return singleQuoted.replace('\'', '"').getBytes(UTF_8);
    }

    private static String encode(BigInteger number) {
        byte[] signed = number.toByteArray();
        return encode(Arrays.copyOfRange(signed, signed[0] == 0 ? 1 : 0, signed.length));
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
