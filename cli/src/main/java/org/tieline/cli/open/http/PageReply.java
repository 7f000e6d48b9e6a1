package org.tieline.cli.open.http;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.tieline.output.Content;

/** The answer to a request. Every one is sent with headers that keep it from other sites and from caches. */
public record PageReply(int status, Map<String, String> headers, Content<OutputStream> body) {
    private static final String TYPE = "Content-Type";
    private static final String POLICY = "Content-Security-Policy";
    private static final String REFERRER = "Referrer-Policy";
    private static final String HTML = "text/html; charset=utf-8";
    private static final String NOTHING_ELSE = "default-src 'none'; base-uri 'none'; frame-ancestors 'none'; ";

    private static final Map<String, String> ALWAYS = Map.of(
            POLICY,
            NOTHING_ELSE + "sandbox",
            REFERRER,
            "no-referrer",
            "Cache-Control",
            "no-store",
            "X-Content-Type-Options",
            "nosniff",
            "Cross-Origin-Resource-Policy",
            "same-origin");

    /** One of the page's own views. It runs no inline script or style, and can reach nothing but this server. */
    public static PageReply view(int status, String html) {
        return bytes(status, HTML, html.getBytes(StandardCharsets.UTF_8))
                .with(
                        POLICY,
                        NOTHING_ELSE
                                + "script-src 'self'; style-src 'self'; connect-src 'self'; form-action 'self'; img-src data:")
                // Under no-referrer, a browser would hide the Origin of the page's own forms, and the gate refuse them.
                .with(REFERRER, "same-origin");
    }

    /** A report, which is one file with its scripts inside. The sandbox makes it a stranger to this server. */
    public static PageReply report(Content<OutputStream> html) {
        String policy = NOTHING_ELSE
                + "script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; sandbox allow-scripts allow-modals allow-downloads";
        return new PageReply(200, Map.of(TYPE, HTML, POLICY, policy), html);
    }

    /** A file to be saved under a name, which may hold users' text. */
    public static PageReply download(String name, Content<OutputStream> content) {
        String disposition = "attachment; filename*=UTF-8''" + encode(name);
        return new PageReply(
                200, Map.of(TYPE, "application/octet-stream", "Content-Disposition", disposition), content);
    }

    public static PageReply text(int status, String text) {
        return bytes(status, "text/plain; charset=utf-8", text.getBytes(StandardCharsets.UTF_8));
    }

    public static PageReply bytes(int status, String type, byte[] bytes) {
        return new PageReply(status, Map.of(TYPE, type), out -> out.write(bytes));
    }

    /** Sends the browser on to another view, so that a reload does not repeat what a form did. */
    public static PageReply seeOther(String path) {
        return text(303, "").with("Location", path);
    }

    public static PageReply created(String path) {
        return text(201, "").with("Location", path);
    }

    /** Any text as one name of a path, or as the name of a download. */
    public static String encode(String name) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
    }

    /** The same reply, with something to do once it has been sent. */
    public PageReply andThen(Runnable next) {
        return new PageReply(status, headers, out -> {
            try (out) {
                body.writeTo(out);
            } finally {
                next.run();
            }
        });
    }

    private PageReply with(String header, String value) {
        var more = new HashMap<>(headers);
        more.put(header, value);
        return new PageReply(status, more, body);
    }

    /** Sends it. If the body fails, the exchange is left open, so that the browser sees a broken file and not a short one. */
    void send(HttpExchange exchange) throws IOException {
        ALWAYS.forEach(exchange.getResponseHeaders()::set);
        headers.forEach(exchange.getResponseHeaders()::set);
        if (exchange.getRequestMethod().equals("HEAD")) {
            exchange.sendResponseHeaders(status, -1);
        } else {
            exchange.sendResponseHeaders(status, 0);
            body.writeTo(exchange.getResponseBody());
        }
        exchange.close();
    }
}
