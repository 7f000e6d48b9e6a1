package org.tieline.cli.cloud;

import static org.tieline.cli.cloud.Urls.queryValue;
import static org.tieline.cli.cloud.Urls.segment;

import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.protocol.message.Message;
import org.tieline.protocol.message.MessageJson;
import org.tieline.protocol.message.RunEnding;
import org.tieline.run.operator.Post;
import org.tieline.text.Text;

/** An operator's side of a cloud run. It only ever calls out, and stays with one run until that ends. */
public final class ApiPost implements Post {
    private record Running(List<String> runs) {}

    private record Waiting(@Nullable String url, @Nullable Ended end) {}

    private record Ended(RunEnding ending, String cause) {}

    private record Taken(int exchange) {}

    private final Connection connection;
    private final String area;
    private final @Nullable String study;
    private final String tables;
    private final Consumer<Text> warnings;
    private final Set<String> passedOver = new HashSet<>();
    private @Nullable String joined;

    /**
     * Without a study's id, it joins the oldest run that has its public tables.
     *
     * @param tables the digest of the operator's public tables
     */
    public ApiPost(CloudApi api, String area, @Nullable String study, String tables, Consumer<Text> warnings) {
        this.area = area;
        this.study = study;
        this.tables = tables;
        this.warnings = warnings;
        // The first call is not patient, since the fault may only be a wrong address.
        running(api.connection());
        connection = api.patient(warnings).connection();
    }

    @Override
    public Optional<Message> waiting() {
        if (joined != null) {
            return read(joined, get(joined));
        }
        for (String run : running(connection)) {
            Optional<Message> request = passedOver.contains(run) ? Optional.empty() : offer(run);
            if (request.isPresent()) {
                joined = run;
                return request;
            }
        }
        return Optional.empty();
    }

    /** The request of a run that the operator has not joined yet. Another study may have an area of the same name. */
    private Optional<Message> offer(String run) {
        HttpResponse<byte[]> response = get(run);
        if (study == null && response.statusCode() == 403) {
            return passOver(run, Text.of("cloud.mayNotReadRequests"));
        }
        if (!(read(run, response).orElse(null) instanceof Message.Ask request)) {
            return Optional.empty();
        }
        return study != null || request.tables().equals(tables)
                ? Optional.of(request)
                : passOver(run, Text.of("cloud.otherPublicTables"));
    }

    private Optional<Message> passOver(String run, Text cause) {
        passedOver.add(run);
        warnings.accept(Text.of("cloud.notJoined", "run", run, "cause", cause));
        return Optional.empty();
    }

    private List<String> running(Connection through) {
        return through.call("GET", runs() + (study == null ? "" : "?study=" + queryValue(study)), Running.class)
                .runs();
    }

    private HttpResponse<byte[]> get(String run) {
        return connection.send("GET", runs() + "/" + segment(run) + "/request", Map.of(), new byte[0]);
    }

    private Optional<Message> read(String run, HttpResponse<byte[]> response) {
        Waiting waiting = Connection.read(response, Waiting.class);
        Ended end = waiting.end();
        if (end != null) {
            return Optional.of(new Message.End(run, area, end.ending(), end.cause(), false));
        }
        // A request is gone if the run has just ended, and its answers were deleted. The next look tells.
        byte[] bytes = Optional.ofNullable(waiting.url())
                .flatMap(connection::downloadIfThere)
                .orElse(new byte[0]);
        try {
            return MessageJson.read(bytes, MessageJson.MOST_BYTES)
                    .filter(message -> message instanceof Message.Ask
                            && message.run().equals(run)
                            && message.area().equals(area));
        } catch (MessageJson.Malformed e) {
            throw new InputException(Text.of("cloud.unreadableRequest", "run", run, "cause", e.text()));
        }
    }

    @Override
    public Text send(Message.Return reply) {
        connection.call(
                "PUT",
                runs() + "/" + segment(reply.run()) + "/reply",
                Map.of("Content-Type", "application/json"),
                MessageJson.write(reply),
                Taken.class);
        return Text.of("cloud.sentTo", "run", reply.run());
    }

    @Override
    public void acknowledge(Message.End end) {
        joined = null;
    }

    @Override
    public Duration longestPause() {
        return Duration.ofSeconds(15);
    }

    private String runs() {
        return "/areas/" + segment(area) + "/runs";
    }
}
