package org.tieline.cli.cloud;

import static org.tieline.cli.cloud.Urls.queryValue;
import static org.tieline.cli.cloud.Urls.segment;

import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.api.Round;
import org.tieline.api.TielineException;
import org.tieline.text.Language;
import org.tieline.text.Text;

/** A client of the deployed API, with a method for each route. */
public final class CloudApi {
    private static final Map<String, String> ZIP = Map.of("Content-Type", "application/zip");
    private static final Map<String, String> JSON = Map.of("Content-Type", "application/json");
    private static final Duration SHORTEST_POLL = Duration.ofMillis(250);
    private static final Duration LONGEST_POLL = Duration.ofSeconds(5);
    private static final Duration LONGEST_OUTAGE = Duration.ofHours(1);

    /** A stored study. */
    public record StoredStudy(String id, List<Part> areas) {}

    /** An area whose tables are {@code hosted}, in its {@code own-stack}, on its {@code own-machine}, or {@code missing}. */
    public record Part(String name, String tables) {}

    /** The answer to an upload of one area's tables. */
    public record Receipt(List<String> warnings) {}

    /** The newest runs, and whether there are more. */
    public record Listing(List<CloudRun> runs, @Nullable String next) {}

    /** A result file. */
    public record Link(String name, String url) {}

    /** An area's result files, or why a run that has results gives none. */
    public record AreaResults(List<Link> files, @Nullable Text whyNone) {}

    private record Links(List<Link> files) {}

    private final Connection connection;

    public CloudApi(String address, Language language) {
        this(new Connection(address, language));
    }

    private CloudApi(Connection connection) {
        this.connection = connection;
    }

    Connection connection() {
        return connection;
    }

    /**
     * A client that retries for much longer, for waiting on a run. The run goes on through an outage of the API or the
     * network, so the wait should too.
     */
    public CloudApi patient(Consumer<Text> warn) {
        return new CloudApi(new Connection(
                connection,
                new Retries(
                        LONGEST_OUTAGE,
                        fault -> warn.accept(
                                Text.of("cloud.outage", "fault", fault, "minutes", LONGEST_OUTAGE.toMinutes())))));
    }

    /**
     * The areas of a study that run in their operators' own stacks, and whose tables must not be sent. It is empty if
     * the study is new, or the caller may not read it.
     */
    public Set<String> areasInOwnStacks(String study) {
        HttpResponse<byte[]> response = get("/studies/" + segment(study));
        if (Set.of(403, 404).contains(response.statusCode())) {
            return Set.of();
        }
        return Connection.read(response, StoredStudy.class).areas().stream()
                .filter(area -> Set.of("own-stack", "own-machine").contains(area.tables()))
                .map(Part::name)
                .collect(Collectors.toSet());
    }

    public StoredStudy putStudy(String id, String name, byte[] zip) {
        return connection.call(
                "PUT", "/studies/" + segment(id) + "?name=" + queryValue(name), ZIP, zip, StoredStudy.class);
    }

    public Receipt putArea(String study, String area, byte[] zip) {
        return connection.call(
                "PUT", "/areas/" + segment(area) + "/studies/" + segment(study), ZIP, zip, Receipt.class);
    }

    public StoredStudy schedule(String study, RunRequest options) {
        return connection.call(
                "PUT", "/studies/" + segment(study) + "/schedule", JSON, Connection.json(options), StoredStudy.class);
    }

    public void unschedule(String study) {
        connection.call("DELETE", "/studies/" + segment(study) + "/schedule", StoredStudy.class);
    }

    public CloudRun start(String study, RunRequest request) {
        var headers = new HashMap<>(JSON);
        headers.put("Idempotency-Key", UUID.randomUUID().toString());
        return connection.call(
                "POST", "/studies/" + segment(study) + "/runs", headers, Connection.json(request), CloudRun.class);
    }

    /** Fetches a run, with only its rounds after round {@code after}. */
    public CloudRun run(String id, int after) {
        return connection.call("GET", "/runs/" + segment(id) + "?after=" + after, CloudRun.class);
    }

    /**
     * Reports each round as it ends, and returns the run once it has ended. It polls less often the longer a round
     * takes.
     */
    public CloudRun await(String id, Consumer<Round> progress) {
        int seen = 0;
        Duration pause = SHORTEST_POLL;
        while (true) {
            CloudRun run = poll(id, seen);
            List<Round> rounds = Objects.requireNonNullElse(run.convergence(), List.of());
            rounds.forEach(progress);
            if (!run.running()) {
                return run;
            }
            seen = rounds.isEmpty() ? seen : rounds.get(rounds.size() - 1).round();
            pause = rounds.isEmpty()
                    ? Collections.min(List.of(pause.multipliedBy(5).dividedBy(4), LONGEST_POLL))
                    : SHORTEST_POLL;
            Http.pause(pause);
        }
    }

    /**
     * Fetches a run during a wait. If that fails, as when credentials expire, the error says how to resume the wait.
     */
    private CloudRun poll(String id, int after) {
        Text advice = Text.of("cloud.waitAgain", "run", id);
        try {
            return run(id, after);
        } catch (InputException e) {
            throw InputException.of(
                    Stream.concat(e.texts().stream(), Stream.of(advice)).toList());
        } catch (TielineException e) {
            throw new TielineException(Text.join("\n", List.of(e.text(), advice)), e);
        }
    }

    public Listing runs(@Nullable String study) {
        return connection.call("GET", "/runs" + (study == null ? "" : "?study=" + queryValue(study)), Listing.class);
    }

    public CloudRun cancel(String run) {
        return connection.call("POST", "/runs/" + segment(run) + "/cancel", CloudRun.class);
    }

    public List<Link> results(String run) {
        return connection
                .call("GET", "/runs/" + segment(run) + "/results", Links.class)
                .files();
    }

    public AreaResults areaResults(String run, String area) {
        HttpResponse<byte[]> response = get("/areas/" + segment(area) + "/runs/" + segment(run) + "/results");
        return switch (response.statusCode()) {
            case 403 -> new AreaResults(List.of(), Text.of("cloud.mayNotRead"));
            case 404 -> new AreaResults(List.of(), Text.of("cloud.notInApi"));
            case 409 -> new AreaResults(List.of(), Text.of("cloud.withOperator"));
            default -> new AreaResults(Connection.read(response, Links.class).files(), null);
        };
    }

    private HttpResponse<byte[]> get(String path) {
        return connection.send("GET", path, Map.of(), new byte[0]);
    }

    public byte[] download(Link link) {
        return connection.download(link.url());
    }
}
