package org.tieline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tieline.cli.Desk.tieline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.api.InputException;
import org.tieline.api.Round;
import org.tieline.api.Status;
import org.tieline.cli.command.Exit;
import org.tieline.protocol.DispatchOrder;
import org.tieline.protocol.Outcome;
import org.tieline.protocol.message.Message;
import org.tieline.protocol.message.MessageJson;
import org.tieline.run.exchange.AreaFolder;
import org.tieline.run.exchange.Journal;
import org.tieline.text.Text;

/** coordinate and operate through a folder, when things go wrong. Areas A and B have one plant each. */
@Timeout(120)
class ExchangeTest {
    /** B buys the link's 30 MW: 10 h × (80 MW × 10 + 20 MW × 47.25), and 10 h × (90 MW × 10 + 30 MW × 47.25). */
    private static final String OPTIMUM = "40,625.00";

    @TempDir
    Path folder;

    private Desk desk;
    private Path exchange;
    private Path results;
    private final ExecutorService pool = Executors.newCachedThreadPool();

    @BeforeEach
    void writeStudy() {
        exchange = folder.resolve("exchange");
        results = folder.resolve("results");
        desk = new Desk(folder.resolve("study"))
                .write("periods.csv", "stage,hours|1,10|2,10")
                .write("areas.csv", "area|A|B")
                .write("links.csv", "name,from,to,max_mw|AB,A,B,30")
                .write("areas/A/demand.csv", "stage,demand_mw|1,50|2,60")
                .write("areas/A/thermal.csv", "name,max_mw,cost_per_mwh|coal,200,10")
                .write("areas/B/demand.csv", "stage,demand_mw|1,50|2,60")
                .write("areas/B/thermal.csv", "name,max_mw,cost_per_mwh|secret,200,47.25");
    }

    @AfterEach
    void stop() throws InterruptedException {
        pool.shutdownNow();
        assertThat(pool.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
    }

    private Desk.Outcome run(List<Object> command, Object... options) {
        return tieline(Stream.of(command, List.of("--exchange", exchange, "--out", results), List.of(options))
                .flatMap(List::stream)
                .toArray());
    }

    private Future<Desk.Outcome> coordinate(Object... options) {
        return pool.submit(() -> run(List.of("coordinate", desk.study()), options));
    }

    private Future<Desk.Outcome> operate(String area, Object... options) {
        return pool.submit(() -> run(List.of("operate", desk.study(), "--area", area), options));
    }

    private List<Path> files(String ending) throws IOException {
        try (Stream<Path> files = Files.walk(exchange)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    /** Waits for B's request, and returns where its reply goes. */
    private Path replyOfB(int number) throws Exception {
        while (true) {
            for (String name :
                    Objects.requireNonNullElse(exchange.resolve("B").toFile().list(), new String[0])) {
                if (name.endsWith("000" + number + "-request.json")) {
                    return exchange.resolve("B").resolve(name.replace("request", "reply"));
                }
            }
            Thread.sleep(10);
        }
    }

    private void stopCoordinator(Future<?> coordinator) throws InterruptedException {
        coordinator.cancel(true);
        while (true) {
            try (var journal = Journal.open(exchange.resolve(".coordinator"), Text.EMPTY)) {
                assertThat(journal.names()).isNotEmpty();
                return;
            } catch (InputException | IOException stillRunning) {
                Thread.sleep(10);
            }
        }
    }

    private Desk.Outcome finish(Future<Desk.Outcome> coordinator) throws Exception {
        for (Future<Desk.Outcome> operator : List.of(operate("A"), operate("B"))) {
            assertThat(operator.get().exit()).as(operator.get().err()).isZero();
        }
        assertThat(coordinator.get().exit()).as(coordinator.get().err()).isZero();
        return coordinator.get();
    }

    @Test
    void partiesShareAResultsFolderAndAnExchangeRunAfterRun() throws Exception {
        assertThat(finish(coordinate()).out()).contains(OPTIMUM);
        for (Path message : files(".json")) {
            assertThat(message).content().doesNotContain("secret");
        }

        desk.replace("areas/B/thermal.csv", "47.25", "20");
        Desk.Outcome second = finish(coordinate("--quiet"));
        assertThat(second.out()).contains("27,000.00");
        assertThat(second.err()).isEmpty();
        assertThat(results.resolve("summary.json")).exists();
        assertThat(results.resolve("areas/A/dispatch.csv")).content().contains("coal");
        assertThat(results.resolve("areas/B/dispatch.csv")).content().contains("secret");
        assertThat(tieline("solve", desk.study(), "--out", results).exit()).isZero();
    }

    @Test
    void aStoppedCoordinatorGoesOnAndOperatorsAnswerOneRequestAtATime() throws Exception {
        assertThat(operate("A", "--once").get().err()).contains("Nothing is waiting");
        Future<Desk.Outcome> first = coordinate();
        Path reply = replyOfB(1);
        assertThat(coordinate().get().err()).contains("Another tieline coordinate");
        operate("A", "--once").get();
        assertThat(operate("B", "--once").get().err()).contains(reply.toString());
        replyOfB(2);
        stopCoordinator(first);

        Desk.Outcome resumed = finish(coordinate());
        assertThat(resumed.err()).contains("goes on from exchange 2");
        assertThat(resumed.out()).contains(OPTIMUM);
        Path together = folder.resolve("together");
        tieline("solve", desk.study(), "--out", together);
        assertThat(results.resolve("areas/B/disclosure.csv"))
                .hasSameTextualContentAs(together.resolve("areas/B/disclosure.csv"));
    }

    @Test
    void noPartOfAReplyAndNoOtherExchangesIsTakenForAnAnswer() throws Exception {
        Future<Desk.Outcome> coordinator = coordinate();
        Path first = replyOfB(1);
        operate("A", "--once").get();
        operate("B", "--once").get();
        Path second = replyOfB(2);
        byte[] whole = Files.readAllBytes(first);
        var warnings = new ArrayList<String>();
        var ofB = new AreaFolder(exchange, "B", warning -> warnings.add(warning.toString()));
        for (int length = 0; length < whole.length; length++) {
            assertThat(MessageJson.read(Arrays.copyOf(whole, length), whole.length))
                    .isEmpty();
        }
        Files.write(second, whole);
        assertThat(ofB.read(second, whole.length)).isEmpty();
        assertThat(warnings).singleElement().asString().contains("another run, exchange or area");
        assertThat(finish(coordinator).out()).contains(OPTIMUM);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "protocol" : 1    | "protocol" : 2  | it is of protocol 2
            "cost" : [^,\\s]+ | "cost" : null   | not finite
            "cost" : [^,\\s]+ | "cost" : "5"    | answers/0/cost is missing, unknown or of the wrong type
            "cost" : [^,\\s]+ | "cost" : NaN    | not finite
            "cost"            | "costs"         | answers/0/costs is missing, unknown
            \\[ 0.0,          | [ null,         | answers/0/imports/0
            \\[ 0.0,          | [               | one import for each period
            "revision" : \\d, | ''              | revision
            "met"             | PADDING"met"    | longer than
            """)
    void aBadReplyEndsTheRunAndNamesTheArea(String right, String wrong, String cause) throws Exception {
        Future<Desk.Outcome> first = coordinate();
        Path reply = replyOfB(1);
        stopCoordinator(first);
        operate("B", "--once").get();
        Files.writeString(
                reply, Files.readString(reply).replaceFirst(right, wrong.replace("PADDING", " ".repeat(200_000))));

        Future<Desk.Outcome> other = operate("A");
        for (Desk.Outcome party : List.of(coordinate().get(), other.get())) {
            assertThat(party.exit()).isEqualTo(Exit.FAILED);
            assertThat(party.err()).contains("Area B gave a bad answer", cause);
        }
    }

    @ParameterizedTest
    @CsvSource({"--max-signals, 1, more signals", "--max-price, 1.125, more extreme", "--max-mw, 1.125, more extreme"})
    void aRefusalEndsTheRunForEveryone(String option, String limit, String cause) throws Exception {
        Future<Desk.Outcome> other = operate("A");
        Future<Desk.Outcome> refusing = operate("B", option, limit);
        for (Desk.Outcome party : List.of(coordinate().get(), other.get(), refusing.get())) {
            assertThat(party.exit()).isEqualTo(Exit.FAILED);
            assertThat(party.err()).contains("Area B refused to answer", cause);
        }
        assertThat(refusing.get().err()).contains(limit + ".");
        assertThat(results.resolve("summary.json")).doesNotExist();
        assertThat(finish(coordinate()).out()).contains(OPTIMUM);
    }

    @Test
    void signalsAreCountedAcrossRestarts() throws Exception {
        Future<Desk.Outcome> coordinator = coordinate();
        Path reply = replyOfB(1);
        operate("A", "--once").get();
        operate("B", "--once").get();
        int answered = Files.readString(reply).split("\"cost\"", -1).length - 1;
        replyOfB(2);
        assertThat(operate("B", "--max-signals", answered).get().err()).contains("It has answered " + answered);
        assertThat(coordinator.get().exit()).isEqualTo(Exit.FAILED);
    }

    @ParameterizedTest
    @CsvSource({"links.csv, 30, 31, public tables differ", "areas/B/thermal.csv, 200, 201, own tables were changed"})
    void tablesThatChangeEndTheRun(String file, String old, String changed, String cause) throws Exception {
        Future<Desk.Outcome> coordinator = coordinate();
        replyOfB(1);
        operate("A", "--once").get();
        operate("B", "--once").get();
        replyOfB(2);
        desk.replace(file, old, changed);
        for (Desk.Outcome party : List.of(operate("B").get(), coordinator.get())) {
            assertThat(party.exit()).isEqualTo(Exit.BAD_INPUT);
            assertThat(party.err()).contains(cause);
        }
    }

    @Test
    void onlyItsOperatorIsToldWhyAnAreaIsInfeasible() throws Exception {
        desk.write(
                        "areas/B/hydro.csv",
                        "name,mw_per_m3s,max_m3s,min_hm3,max_hm3,initial_hm3,final_hm3|secret,1,10,0,100,0,90")
                .write("areas/B/inflows.csv", "stage,secret|1,1|2,1");
        Future<Desk.Outcome> other = operate("A");
        Future<Desk.Outcome> infeasible = operate("B");
        for (Desk.Outcome party : List.of(coordinate().get(), other.get())) {
            assertThat(party.exit()).as(party.err()).isEqualTo(Exit.INFEASIBLE);
            assertThat(party.err()).contains("Area B is infeasible").doesNotContain("secret");
        }
        assertThat(infeasible.get().err()).contains("secret");
        for (Path message : files(".json")) {
            assertThat(message).content().doesNotContain("secret");
        }
    }

    @ParameterizedTest
    @CsvSource({"shared-valley, stabilized, 100", "central-america, mono-column, 4"})
    void aRunThroughAFolderEndsAsSolveDoes(String example, String method, int rounds) throws Exception {
        desk = new Desk(Path.of("../examples", example));
        Object[] options = {"--method", method, "--max-rounds", rounds};
        List<Future<Desk.Outcome>> operators = Stream.of(
                        desk.study().resolve("areas").toFile().list())
                .map(area -> operate(area))
                .toList();
        Desk.Outcome apart = coordinate(options).get();
        Path together = folder.resolve("together");
        Desk.Outcome solved =
                tieline(Stream.concat(Stream.of("solve", desk.study(), "--out", together), Stream.of(options))
                        .toArray());
        assertThat(apart.exit()).as(apart.err()).isEqualTo(solved.exit());
        for (Future<Desk.Outcome> operator : operators) {
            assertThat(operator.get().out()).as(operator.get().err()).contains("Gross cost");
        }
        assertThat(results.resolve("flows.csv")).hasSameTextualContentAs(together.resolve("flows.csv"));
    }

    @Test
    void aBoundThatIsNotKnownYetSurvivesAMessage() throws Exception {
        var unbounded = new Round(1, Double.NEGATIVE_INFINITY, null, null, 0);
        var outcome = new Outcome(
                Status.STALLED,
                List.of(unbounded),
                List.of(),
                1,
                0,
                new double[0][],
                new double[0][],
                Arrays.asList(null, 1.0),
                0,
                null,
                null);
        byte[] sent = MessageJson.write(new Message.FinalPlan(
                "run", "A", 1, "", "", new DispatchOrder(new double[0], new double[0], false), outcome));
        var read = (Message.FinalPlan) MessageJson.read(sent, sent.length).orElseThrow();
        assertThat(read.outcome().rounds()).containsExactly(unbounded);
        assertThat(read.outcome().isolatedCosts()).containsExactly(null, 1.0);
    }

    @Test
    void answersAreDeletedIfAsked() throws Exception {
        finish(coordinate("--delete-answers"));
        assertThat(files(".json")).hasSize(2).isEqualTo(files("-end.json"));
        assertThat(exchange.resolve(".coordinator")).doesNotExist();
    }

    @Test
    void anAreaThatStaysSilentIsNamed() throws Exception {
        assertThat(coordinate("--wait-limit", 1).get().err()).contains("No answer came in time from A, B.");
    }

    @Test
    void resultsNeverReplaceTables() throws Exception {
        results = desk.study();
        assertThat(coordinate().get().err()).contains("Results cannot go to");
        assertThat(operate("B").get().err()).contains("Results cannot go to");
    }
}
