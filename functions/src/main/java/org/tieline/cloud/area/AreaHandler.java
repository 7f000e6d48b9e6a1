package org.tieline.cloud.area;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestHandler;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tieline.api.InputException;
import org.tieline.api.TielineException;
import org.tieline.area.AreaOperator;
import org.tieline.area.Dispatch;
import org.tieline.area.TableOperator;
import org.tieline.area.disclosure.Eavesdropper;
import org.tieline.cloud.lambda.Environment;
import org.tieline.cloud.lambda.Log;
import org.tieline.cloud.mail.Mailbox;
import org.tieline.cloud.mail.Reply;
import org.tieline.cloud.mail.Request;
import org.tieline.cloud.runs.Ids;
import org.tieline.cloud.store.Bucket;
import org.tieline.cloud.store.Keys;
import org.tieline.cloud.store.StudyArchive;
import org.tieline.input.container.FileNames;
import org.tieline.input.read.StudyReader;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Grid;
import org.tieline.protocol.Answer;
import org.tieline.protocol.DispatchOrder;
import org.tieline.protocol.Outcome;
import org.tieline.report.own.AreaReport;
import org.tieline.results.own.AreaFiles;
import org.tieline.results.own.AreaResults;
import org.tieline.run.memory.MemoryNeed;
import org.tieline.text.Text;
import software.amazon.awssdk.services.s3.S3Client;

/**
 * Answers one request in an area's inbox. What it returns, throws and logs is seen outside the area, so none of that
 * holds a word from the tables: the reply goes to the outbox, and any explanation to the area's own results.
 */
@Named("area")
@Singleton
public final class AreaHandler implements RequestHandler<AreaHandler.Call, String> {
    /** The function's input, which says which request in the inbox to answer. */
    public record Call(String run, int exchange, String area) {}

    private static final Text MORE_MEMORY = Text.of("job.moreMemory");

    private final Bucket bucket;
    private final AreaTables tables;
    private final WarmOperators operators = new WarmOperators();

    AreaHandler(S3Client s3) {
        bucket = Bucket.areas(s3);
        tables = new AreaTables(StudyArchive.ofAreaParts(s3));
    }

    @Override
    public String handleRequest(Call call, Context context) {
        Log.begin(context);
        try {
            if (!Ids.isRun(call.run()) || !FileNames.isName(call.area())) {
                throw new IllegalArgumentException("not a run or not an area");
            }
            Log.field("run", call.run());
            Log.field("area", call.area());
            var mailbox = new Mailbox(bucket, call.run(), call.area());
            Request request = mailbox.request(call.exchange());
            Log.field("round", request.round());
            mailbox.send(call.exchange(), reply(mailbox, call.exchange(), request));
            return "sent";
        } catch (IOException | RuntimeException e) {
            Log.failure("the area function failed", e);
            throw new IllegalStateException("The area function failed: " + Log.kind(e));
        }
    }

    private Reply reply(Mailbox mailbox, int exchange, Request request) throws IOException {
        try {
            Optional<WarmOperators.Warm> found = operators.find(mailbox.run(), mailbox.area());
            Log.info(found.isPresent() ? "the solver is warm" : "the solver is cold");
            Optional<StudyReader.Contents> study =
                    found.map(WarmOperators.Warm::study).or(() -> tables.read(mailbox, request));
            if (study.isEmpty()) {
                return Reply.of(Reply.Trouble.NO_TABLES);
            }
            if (found.isEmpty()) {
                requireRoom(study.get());
            }
            Outcome outcome = request.wholeOutcome().orElse(null);
            if (outcome != null) {
                operators.drop(mailbox.run(), mailbox.area());
                return dispatch(mailbox, exchange, study.get(), outcome, request);
            }
            return answer(
                    mailbox,
                    found.orElseGet(() -> operators.add(mailbox.run(), study.get()))
                            .operator(),
                    request);
        } catch (TielineException e) {
            operators.drop(mailbox.run(), mailbox.area());
            explain(mailbox, request, e.text());
            return Reply.of(e instanceof InputException ? Reply.Trouble.BAD_TABLES : Reply.Trouble.SOLVER_FAILED);
        } catch (OutOfMemoryError e) {
            // Reply, and do not throw: a retry would run out of memory too.
            operators.drop(mailbox.run(), mailbox.area());
            explain(mailbox, request, Text.of("job.outOfMemory", "remedy", MORE_MEMORY));
            return Reply.of(Reply.Trouble.SOLVER_FAILED);
        }
    }

    /**
     * Fails if the area cannot fit into the function's memory. The coordinator is told only that the solver failed,
     * since even an area's size is private.
     */
    private static void requireRoom(StudyReader.Contents study) {
        try {
            Environment.memory()
                    .check(MemoryNeed.ofArea(study.grid(), study.areas().get(0)));
        } catch (InputException e) {
            throw new TielineException(Text.join("\n", List.of(e.text(), MORE_MEMORY)), e);
        }
    }

    private Reply answer(Mailbox mailbox, AreaOperator operator, Request request) {
        List<Answer> answers = request.signals().stream().map(operator::answer).toList();
        if (answers.stream().anyMatch(answer -> answer.kind() == Answer.Kind.INFEASIBLE)) {
            // The list is empty if the area is infeasible only without imports, which needs no explanation.
            List<Text> misses = operator.explainInfeasibility();
            if (!misses.isEmpty()) {
                explain(mailbox, request, Text.join("\n", misses));
            }
        }
        return new Reply(answers, null, null);
    }

    /**
     * Dispatches the final plan, and writes the area's results. It uses a new solver: a warm one might find another
     * optimum, and a repeat of this step must write the same files.
     */
    private Reply dispatch(Mailbox mailbox, int exchange, StudyReader.Contents study, Outcome outcome, Request request)
            throws IOException {
        String created = request.created();
        Grid grid = study.grid();
        AreaData data = study.areas().get(0);
        int index = Arrays.binarySearch(grid.operators(), grid.indexOf(data.name()));
        try (AreaOperator operator = new TableOperator(grid, data)) {
            DispatchOrder order = outcome.orders(grid).get(index);
            Dispatch dispatch = operator.dispatch(order);
            AreaResults results = AreaResults.of(
                            grid,
                            outcome,
                            dispatch,
                            created == null ? null : OffsetDateTime.parse(created),
                            data.warnings())
                    .with(readBack(mailbox, exchange, new Eavesdropper(grid, data))
                            .disclosure(order));
            AreaFiles.write(
                    results,
                    AreaReport.of(results).html(request.language()),
                    request.language(),
                    bucket.folder(Keys.areaResults(mailbox.run(), mailbox.area())));
            return new Reply(List.of(), dispatch.grossCost(), null);
        }
    }

    /** The function keeps nothing between exchanges, so it reads those before this one again, as they were stored. */
    private static Eavesdropper readBack(Mailbox mailbox, int exchange, Eavesdropper eavesdropper) {
        for (int earlier = 1; earlier < exchange; earlier++) {
            eavesdropper.hear(
                    mailbox.request(earlier).signals(), mailbox.sent(earlier).answers());
        }
        return eavesdropper;
    }

    private void explain(Mailbox mailbox, Request request, Text text) {
        Log.warn("the area cannot go on: " + Keys.PROBLEMS + " in its results says why");
        bucket.put(
                Keys.areaResults(mailbox.run(), mailbox.area()) + Keys.PROBLEMS,
                (text.in(request.language()) + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
