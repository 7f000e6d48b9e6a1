package org.tieline.cli.open.http;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Lets in only the user who was given the address. The token keeps out the computer's other users. The checks on Host
 * and Origin keep out other sites that are open in the browser, even one whose name was made to lead here.
 *
 * <p>The token is the first name of every path, and not a cookie, which a browser would send to every other port of this
 * computer too. A report's relative links then carry it by themselves.
 */
final class Gate {
    private static final int TOKEN_BYTES = 16;

    private final String host;
    private final String root;

    Gate(InetSocketAddress address) {
        byte[] token = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(token);
        host = address.getAddress().getHostAddress() + ":" + address.getPort();
        root = "/" + HexFormat.of().formatHex(token) + "/";
    }

    URI address() {
        return URI.create(origin() + root);
    }

    /** The request's path after the token, still encoded; empty if the request may not come in. */
    Optional<String> admit(HttpExchange exchange) {
        Headers headers = exchange.getRequestHeaders();
        URI target = exchange.getRequestURI();
        String path = Objects.requireNonNullElse(target.getRawPath(), "");
        boolean admitted = List.of(host).equals(headers.get("Host"))
                && target.getRawAuthority() == null
                && headers.getOrDefault("Origin", List.of()).stream().allMatch(origin()::equals)
                && startsWithToken(path);
        return admitted ? Optional.of(path.substring(root.length())) : Optional.empty();
    }

    private String origin() {
        return "http://" + host;
    }

    /** Compares in constant time, so that the time of a refusal tells nothing of the token. */
    private boolean startsWithToken(String path) {
        byte[] wanted = root.getBytes(StandardCharsets.UTF_8);
        return MessageDigest.isEqual(wanted, Arrays.copyOf(path.getBytes(StandardCharsets.UTF_8), wanted.length));
    }
}
