package org.tieline.run.operator;

import java.io.IOException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.tieline.api.TielineException;
import org.tieline.area.AreaOperator;
import org.tieline.area.Dispatch;
import org.tieline.area.TableOperator;
import org.tieline.area.disclosure.Eavesdropper;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Grid;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Border;
import org.tieline.protocol.DispatchOrder;
import org.tieline.protocol.message.Message;
import org.tieline.protocol.message.PublicDigest;
import org.tieline.protocol.message.RefusalCause;
import org.tieline.protocol.message.RunEnding;
import org.tieline.report.own.AreaReport;
import org.tieline.results.ResultsPart;
import org.tieline.results.own.AreaFiles;
import org.tieline.results.own.AreaResults;
import org.tieline.run.exchange.Journal;
import org.tieline.run.exchange.Polling;
import org.tieline.run.local.Operators;
import org.tieline.text.Language;
import org.tieline.text.Text;

/**
 * Answers for one area until it has dispatched the final plan. What goes wrong is thrown in full, for the operator's
 * eyes. The coordinator is sent only a {@link RefusalCause}.
 */
public final class OperatorRun implements AutoCloseable {
    /**
     * The area that is operated.
     *
     * @param digest a fingerprint of its own tables
     * @param results the folder whose {@code areas/NAME} it writes
     */
    public record Part(Grid grid, AreaData data, String digest, Path results, Language language) {}

    private final Part part;
    private final Grid grid;
    private final String area;
    private final String tables;
    private final AnswerLimits limits;
    private final Post post;
    private final Consumer<Text> notes;
    private final Journal journal;
    private final SentRecord sent;
    private final Operators solver;

    public OperatorRun(Part part, AnswerLimits limits, int threads, Post post, Consumer<Text> notes)
            throws IOException {
        this.part = part;
        this.limits = limits;
        this.post = post;
        this.notes = notes;
        grid = part.grid();
        area = part.data().name();
        tables = PublicDigest.of(grid);
        ResultsPart own = ResultsPart.ofArea(part.results(), area);
        own.requireReplaceable();
        journal = Journal.open(
                own.folder().resolve(ResultsPart.RECORD), Text.of("exchange.operatorBusy", "folder", own.folder()));
        sent = new SentRecord(journal);
        solver = new Operators(grid, List.of(part.data()), threads);
    }

    /**
     * Answers requests as they come.
     *
     * @param once whether to answer only what is waiting now
     * @return the area's results; empty if {@code once}, and the final plan has not come
     */
    public Optional<AreaResults> operate(boolean once) throws IOException {
        Optional<Message> waiting = post.waiting();
        if (waiting.isEmpty()) {
            notes.accept(once ? Text.of("exchange.nothingWaiting") : Text.of("exchange.waiting"));
        }
        if (once) {
            return waiting.isEmpty() ? Optional.empty() : take(waiting.get());
        }
        while (true) {
            for (var polling = new Polling(post.longestPause()); waiting.isEmpty(); waiting = post.waiting()) {
                polling.pause();
            }
            Optional<AreaResults> results = take(waiting.get());
            if (results.isPresent()) {
                return results;
            }
            waiting = Optional.empty();
        }
    }

    private Optional<AreaResults> take(Message message) throws IOException {
        if (message instanceof Message.End end) {
            throw ended(end);
        }
        var ask = (Message.Ask) message;
        if (!ask.tables().equals(tables)) {
            throw refuse(ask, RefusalCause.OTHER_TABLES, Text.of("exchange.sameTables"));
        }
        if (sent.hasOtherTables(ask.run(), part.digest())) {
            throw refuse(ask, RefusalCause.TABLES_CHANGED, Text.of("exchange.beginAgain"));
        }
        if (ask instanceof Message.FinalPlan plan) {
            return Optional.of(dispatch(plan));
        }
        answer((Message.Signals) ask);
        return Optional.empty();
    }

    /** A request that comes again gets the same answers: a solver might find others, and so give more away. */
    private void answer(Message.Signals ask) throws IOException {
        SentRecord.Entry entry = sent.find(ask.run(), ask.exchange()).orElse(null);
        if (entry == null) {
            AnswerLimits.Breach breach = limits.breach(
                            ask.signals(), sent.signals(), Border.of(grid, grid.indexOf(area)))
                    .orElse(null);
            if (breach != null) {
                throw refuse(ask, breach.cause(), breach.words());
            }
            List<Answer> answers =
                    solve(ask, () -> solver.answer(List.of(ask.signals())).get(0));
            entry = new SentRecord.Entry(ask.run(), ask.exchange(), part.digest(), ask.signals(), answers);
            sent.add(entry);
        }
        Text where = post.send(Message.Answers.to(ask, entry.answers()));
        notes.accept(Text.of(
                "exchange.answered",
                "exchange",
                ask.exchange(),
                "signals",
                entry.signals().size(),
                "total",
                sent.signals(),
                "where",
                where));
    }

    private AreaResults dispatch(Message.FinalPlan plan) throws IOException {
        List<SentRecord.Entry> record = sent.all(plan.run());
        var eavesdropper = new Eavesdropper(grid, part.data());
        record.forEach(entry -> eavesdropper.hear(entry.signals(), entry.answers()));
        var warnings = new ArrayList<>(part.data().warnings());
        if (record.size() < plan.exchange() - 1) {
            warnings.add(Text.of("exchange.partialRecord", "kept", record.size(), "replies", (plan.exchange() - 1)));
        }
        AreaResults results = solve(plan, () -> {
            DispatchOrder order =
                    plan.outcome().orders(grid).get(Arrays.binarySearch(grid.operators(), grid.indexOf(area)));
            // A new solver, so that the results are the same with or without a restart.
            try (var fresh = new Operators(grid, List.of(part.data()), 1)) {
                Dispatch dispatch = fresh.dispatch(List.of(order)).get(0);
                return AreaResults.of(grid, plan.outcome(), dispatch, OffsetDateTime.parse(plan.began()), warnings)
                        .with(eavesdropper.disclosure(order));
            }
        });
        ResultsPart.ofArea(part.results(), area)
                .replace(folder -> AreaFiles.write(
                        results, AreaReport.of(results).html(part.language()), part.language(), folder));
        Text where = post.send(new Message.FinalCost(
                plan.run(), area, plan.exchange(), results.dispatch().grossCost()));
        notes.accept(Text.of("exchange.sentCost", "exchange", plan.exchange(), "where", where));
        sent.clear();
        return results;
    }

    private <T> T solve(Message.Ask ask, Supplier<T> work) throws IOException {
        try {
            return work.get();
        } catch (RuntimeException e) {
            if (Thread.currentThread().isInterrupted()) {
                throw e;
            }
            throw refuse(
                    ask,
                    RefusalCause.FAILED,
                    e instanceof TielineException known ? known.text() : Text.literal(e.toString()));
        }
    }

    private TielineException refuse(Message.Ask ask, RefusalCause cause, Text details) throws IOException {
        TielineException told = cause.failure(area);
        post.send(Message.Declined.to(ask, cause));
        leave(new Message.End(ask.run(), area, RunEnding.of(told), String.valueOf(told.getMessage()), false));
        return RunEnding.of(told).failure(Text.join("\n", List.of(told.text(), details)));
    }

    private TielineException ended(Message.End end) throws IOException {
        leave(end);
        var lines = new ArrayList<>(List.of(Text.of("exchange.ended", "cause", end.cause())));
        if (end.ending() == RunEnding.INFEASIBLE) {
            try (AreaOperator operator = new TableOperator(grid, part.data())) {
                lines.addAll(operator.explainInfeasibility());
            }
        }
        return end.ending().failure(Text.join("\n", lines));
    }

    private void leave(Message.End end) throws IOException {
        post.acknowledge(end);
        sent.clear();
    }

    @Override
    public void close() throws IOException {
        solver.close();
        journal.close();
    }
}
