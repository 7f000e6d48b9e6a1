package org.tieline.run.exchange;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Round;
import org.tieline.api.TielineException;
import org.tieline.coordinator.Coordinator;
import org.tieline.coordinator.State;
import org.tieline.coordinator.bundle.Vertex;
import org.tieline.model.study.Grid;
import org.tieline.output.Content;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Outcome;
import org.tieline.protocol.WarmStart;
import org.tieline.protocol.Wire;
import org.tieline.protocol.message.Message;
import org.tieline.protocol.message.MessageJson;
import org.tieline.protocol.message.PublicDigest;
import org.tieline.protocol.message.RunEnding;
import org.tieline.results.shared.PublicResults;
import org.tieline.run.warmstart.WarmStarts;
import org.tieline.text.Language;
import org.tieline.text.Text;

/**
 * Coordinates areas that answer through a folder. It stores its state before it sends what follows from it. So if it is
 * killed and started again, it asks exactly what it had asked, and the replies that have come meanwhile hold.
 */
public final class FolderRun {
    private static final String JOURNAL = ".coordinator";
    private static final String SAVED = "state";
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(1);

    /** How long a wait lasts before the user is told who is late. */
    private static final Duration NOTICEABLE = Duration.ofSeconds(3);

    /** What the user is shown. */
    public interface Watcher {
        void round(Round round);

        void note(Text note);

        void warn(Text warning);
    }

    /**
     * Where the parties meet, and on what terms.
     *
     * @param deleteAnswers whether the requests and replies are deleted when the run ends
     * @param patience how long to wait for the replies of one exchange; null for ever
     */
    public record Meeting(
            Path folder, boolean deleteAnswers, @Nullable Duration patience, Language language) {}

    /**
     * All that is kept between exchanges, apart from the vertices.
     *
     * @param terms a fingerprint of the tables and the options, which must be the same to go on
     * @param deleteAnswers kept, so that it holds even if the option is forgotten at a restart
     */
    private record Saved(
            String run, String began, String terms, boolean deleteAnswers, int exchange, double seconds, State state) {}

    private record Added(List<List<Vertex>> vertices) {}

    private record Terms(String tables, String options, List<WarmStart> warmStarts) {}

    private final Grid grid;
    private final Options options;
    private final Meeting meeting;
    private final Watcher watcher;
    private final Coordinator coordinator;
    private final List<AreaFolder> folders;
    private final List<String> areas;
    private final List<Text> warnings;
    private final List<WarmStart> warmStarts;

    /** Reads the warm starts, and touches nothing. */
    public FolderRun(Grid grid, List<Text> publicWarnings, Options options, Meeting meeting, Watcher watcher) {
        if (options.method() == Method.CENTRAL) {
            throw new InputException(Text.of("exchange.central"));
        }
        this.grid = grid;
        this.options = options;
        this.meeting = meeting;
        this.watcher = watcher;
        coordinator = new Coordinator(grid, options);
        areas = Arrays.stream(grid.operators())
                .mapToObj(a -> grid.areas().get(a).name())
                .toList();
        if (areas.stream().anyMatch(JOURNAL::equalsIgnoreCase)) {
            throw new InputException(Text.of("exchange.reservedName", "name", JOURNAL));
        }
        folders = areas.stream()
                .map(area -> new AreaFolder(meeting.folder(), area, watcher::warn))
                .toList();
        warnings = new ArrayList<>(publicWarnings);
        warmStarts = options.warmStarts().stream()
                .flatMap(results -> WarmStarts.read(results, grid, warnings::add).stream())
                .toList();
    }

    /**
     * Runs to the end, and tells the operators how it ended. After an {@link IOException} the run has not ended, and
     * can go on.
     */
    public PublicResults coordinate(Content<PublicResults> publish) throws IOException {
        try (Journal journal = Journal.open(
                meeting.folder().resolve(JOURNAL), Text.of("exchange.coordinatorBusy", "folder", meeting.folder()))) {
            Saved saved = resumeOrBegin(journal);
            PublicResults results;
            try {
                results = exchangeAll(journal, saved);
            } catch (TielineException e) {
                end(journal, saved, RunEnding.of(e), e.text().in(meeting.language()));
                throw e;
            }
            publish.writeTo(results);
            end(journal, saved, RunEnding.DONE, "");
            return results;
        }
    }

    private Saved resumeOrBegin(Journal journal) throws IOException {
        String terms = terms();
        Saved earlier = journal.find(SAVED, Saved.class).orElse(null);
        if (earlier != null) {
            boolean ended = folders.stream().anyMatch(folder -> Files.exists(folder.end(earlier.run())));
            if (!ended && earlier.terms().equals(terms)) {
                watcher.note(Text.of("exchange.resumed", "run", earlier.run(), "exchange", earlier.exchange()));
                return earlier;
            }
            if (!ended) {
                watcher.warn(Text.of("exchange.otherTerms", "run", earlier.run()));
            }
            deleteIfAsked(earlier);
        }
        journal.clear();
        var saved = new Saved(
                AreaFolder.newRun(folders),
                OffsetDateTime.now(ZoneId.systemDefault()).toString(),
                terms,
                meeting.deleteAnswers(),
                1,
                0,
                coordinator.start(warmStarts));
        journal.put(SAVED, saved);
        watcher.note(Text.of("exchange.begun", "run", saved.run(), "folder", meeting.folder()));
        return saved;
    }

    private String terms() {
        String chosen = List.of(
                        options.method(),
                        options.tolerance(),
                        options.priceTolerance(),
                        options.maxRounds(),
                        options.timeLimit())
                .toString();
        return PublicDigest.of(Wire.encode(new Terms(PublicDigest.of(grid), chosen, warmStarts)));
    }

    private PublicResults exchangeAll(Journal journal, Saved from) throws IOException {
        var asks = new Asks(grid, from.run(), from.began());
        long resumed = System.nanoTime();
        DoubleSupplier seconds = () ->
                from.seconds() + Duration.ofNanos(System.nanoTime() - resumed).toMillis() / 1e3;
        List<List<Vertex>> vertices = storedVertices(journal, from.exchange());
        State state = from.state();
        int exchange = from.exchange();
        while (state.outcome() == null) {
            List<List<Answer>> answers =
                    ask(asks, exchange, state).stream().map(Asks::answers).toList();
            Coordinator.Step step = coordinator.step(state, vertices, answers, seconds);
            journal.put(verticesOf(exchange++), new Added(step.vertices()));
            journal.put(
                    SAVED,
                    new Saved(
                            from.run(),
                            from.began(),
                            from.terms(),
                            deletes(from),
                            exchange,
                            seconds.getAsDouble(),
                            step.state()));
            append(vertices, step.vertices());
            step.state().rounds().stream().skip(state.rounds().size()).forEach(watcher::round);
            state = step.state();
        }
        Outcome outcome = state.outcome();
        double[] grossCosts =
                ask(asks, exchange, state).stream().mapToDouble(Asks::grossCost).toArray();
        new FinalCosts(grid, outcome, coordinator.bestPlan(state), grossCosts).requireWithinBounds(() -> vertices);
        return PublicResults.of(grid, options, outcome, grossCosts, warnings, seconds.getAsDouble())
                .begunAt(OffsetDateTime.parse(from.began()));
    }

    private List<List<Vertex>> storedVertices(Journal journal, int exchange) throws IOException {
        List<List<Vertex>> vertices = Stream.<List<Vertex>>generate(ArrayList::new)
                .limit(areas.size())
                .toList();
        for (int e = 1; e < exchange; e++) {
            append(
                    vertices,
                    journal.find(verticesOf(e), Added.class)
                            .orElseThrow(() -> new TielineException(Text.of("exchange.stateMissing")))
                            .vertices());
        }
        return vertices;
    }

    private static void append(List<List<Vertex>> vertices, List<List<Vertex>> added) {
        IntStream.range(0, vertices.size()).forEach(o -> vertices.get(o).addAll(added.get(o)));
    }

    private static String verticesOf(int exchange) {
        return "vertices-" + exchange;
    }

    /** Sends an exchange's requests, and waits for all replies. A refusal ends the wait at once. */
    private List<Message.Return> ask(Asks asks, int exchange, State state) throws IOException {
        var late = new TreeMap<Integer, Integer>();
        for (int o = 0; o < areas.size(); o++) {
            folders.get(o).write(folders.get(o).request(asks.run(), exchange), asks.request(exchange, state, o));
            late.put(
                    o,
                    asks.mostBytes(
                            o, state.outcome() == null ? state.signals().get(o).size() : 0));
        }
        var replies = new TreeMap<Integer, Message.Return>();
        var polling = new Polling(LONGEST_PAUSE);
        String told = "";
        while (true) {
            for (Map.Entry<Integer, Integer> limit : late.entrySet()) {
                reply(asks.run(), exchange, limit.getKey(), limit.getValue())
                        .ifPresent(reply -> replies.put(limit.getKey(), reply));
            }
            late.keySet().removeAll(replies.keySet());
            if (late.isEmpty()) {
                return List.copyOf(replies.values());
            }
            String names = late.keySet().stream().map(areas::get).collect(Collectors.joining(", "));
            Duration patience = meeting.patience();
            if (patience != null && polling.waited().compareTo(patience) > 0) {
                throw new TielineException(Text.of("exchange.late", "areas", names));
            }
            if (polling.waited().compareTo(NOTICEABLE) > 0 && !names.equals(told)) {
                watcher.note(Text.of("exchange.waits", "exchange", exchange, "areas", names));
                told = names;
            }
            polling.pause();
        }
    }

    private Optional<Message.Return> reply(String run, int exchange, int operator, int mostBytes) throws IOException {
        AreaFolder folder = folders.get(operator);
        Optional<Message> reply;
        try {
            reply = folder.read(folder.reply(run, exchange), mostBytes);
        } catch (MessageJson.Malformed e) {
            throw Asks.badAnswer(areas.get(operator), e.text());
        }
        if (reply.orElse(null) instanceof Message.Declined refusal) {
            throw refusal.cause().failure(refusal.area());
        }
        return reply.map(Message.Return.class::cast);
    }

    private void end(Journal journal, Saved saved, RunEnding ending, String cause) throws IOException {
        for (int o = 0; o < areas.size(); o++) {
            folders.get(o)
                    .write(
                            folders.get(o).end(saved.run()),
                            new Message.End(saved.run(), areas.get(o), ending, cause, deletes(saved)));
        }
        deleteIfAsked(saved);
        journal.delete(SAVED);
        journal.clear();
    }

    private boolean deletes(Saved saved) {
        return saved.deleteAnswers() || meeting.deleteAnswers();
    }

    private void deleteIfAsked(Saved saved) throws IOException {
        if (deletes(saved)) {
            for (AreaFolder folder : folders) {
                folder.deleteExchanges(saved.run());
            }
        }
    }
}
