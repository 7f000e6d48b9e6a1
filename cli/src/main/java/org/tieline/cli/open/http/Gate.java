package org.tieline.cli.open.http;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Lets in only the user who was given the address. The token keeps out the computer's other users. The checks on Host
 * and Origin keep out other sites that are open in the browser, even one whose name was made to lead here.
 *
 * <p>The token is the first name of every path, and not a cookie, which a browser would send to every other port of this
 * computer too. A report's relative links then carry it by themselves.
 */
final class Gate {
    private static final int TOKEN_BYTES = 16;

    private record Invitation(String path, String view, long endNanos) {}

    private final String host;
    private final String root;
    private @Nullable Invitation invitation;

    Gate(InetSocketAddress address) {
        host = address.getAddress().getHostAddress() + ":" + address.getPort();
        root = randomPath();
    }

    private static String randomPath() {
        byte[] token = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(token);
        return "/" + HexFormat.of().formatHex(token) + "/";
    }

    /** An address with no token, which leads to a view once, and only for a while. It replaces any earlier one. */
    synchronized URI invite(URI view, Duration life) {
        invitation = new Invitation(randomPath(), view.getRawPath(), System.nanoTime() + life.toNanos());
        return URI.create(origin() + invitation.path());
    }

    /** The path of the view that a request is invited to. That uses the invitation up. */
    synchronized Optional<String> redeem(HttpExchange exchange) {
        Invitation open = invitation;
        if (open == null
                || open.endNanos() - System.nanoTime() <= 0
                || !exchange.getRequestMethod().equals("GET")
                || !asksFor(open.path(), exchange)) {
            return Optional.empty();
        }
        invitation = null;
        return Optional.of(open.view());
    }

    URI address() {
        return URI.create(origin() + root);
    }

    /** The request's path after the token, still encoded; empty if the request may not come in. */
    Optional<String> admit(HttpExchange exchange) {
        return asksFor(root, exchange) ? Optional.of(path(exchange).substring(root.length())) : Optional.empty();
    }

    private static String path(HttpExchange exchange) {
        return Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
    }

    private boolean asksFor(String secret, HttpExchange exchange) {
        Headers headers = exchange.getRequestHeaders();
        return List.of(host).equals(headers.get("Host"))
                && exchange.getRequestURI().getRawAuthority() == null
                && headers.getOrDefault("Origin", List.of()).stream().allMatch(origin()::equals)
                && startsWith(secret, path(exchange));
    }

    private String origin() {
        return "http://" + host;
    }

    /** Compares in constant time, so that the time of a refusal tells nothing of the token. */
    private static boolean startsWith(String secret, String path) {
        byte[] wanted = secret.getBytes(StandardCharsets.UTF_8);
        return MessageDigest.isEqual(wanted, Arrays.copyOf(path.getBytes(StandardCharsets.UTF_8), wanted.length));
    }
}
