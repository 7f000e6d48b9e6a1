package org.tieline.cli.open.http;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;

/** Listens on 127.0.0.1 alone, and hands on the requests that pass its {@link Gate}. */
public final class LoopbackServer implements AutoCloseable {
    private final HttpServer server;
    private final Gate gate;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    /** Takes a port, or any free one for 0. */
    public LoopbackServer(int port) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        gate = new Gate(server.getAddress());
    }

    /** The address with its token. */
    public URI address() {
        return gate.address();
    }

    /** An address that leads to a view once, within some time. Others may see it, since it is soon worth nothing. */
    public URI invite(URI view, Duration life) {
        return gate.invite(view, life);
    }

    /** Starts to answer. {@code refusal} is all that is said to a request that may not come in. */
    public void serve(Function<PageRequest, PageReply> answer, Supplier<String> refusal) {
        server.createContext(
                "/",
                exchange -> gate.admit(exchange)
                        .map(path -> answer.apply(new PageRequest(exchange, path)))
                        .or(() -> gate.redeem(exchange).map(PageReply::seeOther))
                        .orElseGet(() -> PageReply.text(403, refusal.get()))
                        .send(exchange));
        server.setExecutor(threads);
        server.start();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdown();
    }
}
