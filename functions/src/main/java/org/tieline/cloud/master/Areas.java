package org.tieline.cloud.master;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.api.TielineException;
import org.tieline.cloud.lambda.Parallel;
import org.tieline.cloud.mail.Counter;
import org.tieline.cloud.mail.Mailbox;
import org.tieline.cloud.mail.Reply;
import org.tieline.cloud.mail.Request;
import org.tieline.cloud.runs.Failure;
import org.tieline.cloud.runs.Job;
import org.tieline.cloud.runs.StoredRun;
import org.tieline.cloud.store.Bucket;
import org.tieline.coordinator.State;
import org.tieline.input.write.FirstReleasePart;
import org.tieline.model.study.Grid;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Outcome;
import org.tieline.protocol.Signal;
import org.tieline.protocol.Wire;
import org.tieline.protocol.message.Message;
import org.tieline.protocol.message.MessageJson;
import org.tieline.run.exchange.Asks;
import org.tieline.text.Text;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.S3Exception;

/** The master's side of the areas' mailboxes. Every reply is checked, since anyone may run an area. */
final class Areas {
    /**
     * The longest reply that is read, in bytes for each signal and slot. A double takes 9 in CBOR, so this leaves
     * ample room.
     */
    private static final int BYTES_PER_NUMBER = 32;

    private static final int OTHER_BYTES = 65_536;

    private final StoredRun run;
    private final Job job;
    private final Grid grid;
    private final List<Mailbox> mailboxes;
    private final Bucket bucket;
    private final Asks asks;

    Areas(S3Client s3, StoredRun run, Job job, Grid grid) {
        this.run = run;
        this.job = job;
        this.grid = grid;
        bucket = Bucket.coordinator(s3);
        asks = new Asks(grid, run.id(), run.created());
        mailboxes = job.areas().stream()
                .map(area -> new Mailbox(
                        new Bucket(s3, area.bucket(), area.joins() ? null : area.account()), run.id(), area.area()))
                .toList();
    }

    void sendPublicPart() {
        // The stack that hosts areas is part of the coordinator's, so only an operator's own can be older.
        byte[] zip = job.areas().stream().anyMatch(area -> area.own() && !area.joins())
                ? FirstReleasePart.wrap(job.publicPart(), job.source(), grid)
                : job.publicPart();
        var buckets = new HashSet<String>();
        for (int o = 0; o < mailboxes.size(); o++) {
            Mailbox mailbox = mailboxes.get(o);
            if (!joins(o) && buckets.add(mailbox.bucket().name())) {
                deliver(mailbox, () -> mailbox.sendPublicPart(zip));
            }
        }
    }

    /** Sends the state's signals, or its outcome. */
    void send(int exchange, State state) {
        Outcome outcome = state.outcome();
        int round = state.rounds().size() + (outcome == null ? 1 : 0);
        int ofLinks = grid.arcs().size();
        Parallel.each(mailboxes.size(), o -> {
            if (joins(o)) {
                counter(o).send(asks.request(exchange, state, o));
                return;
            }
            List<Signal> signals = outcome == null ? state.signals().get(o) : List.of();
            var request = new Request(
                    run.study(),
                    job.name(),
                    job.areas().get(o).version(),
                    round,
                    signals,
                    outcome == null ? null : outcome.withFlows(Arrays.copyOf(outcome.flows(), ofLinks)),
                    outcome == null ? null : Arrays.copyOfRange(outcome.flows(), ofLinks, outcome.flows().length),
                    run.created(),
                    run.options().lang());
            deliver(mailboxes.get(o), () -> mailboxes.get(o).send(exchange, request));
        });
    }

    private static void deliver(Mailbox mailbox, Runnable put) {
        try {
            put.run();
        } catch (S3Exception e) {
            throw Bucket.isRefusal(e) ? RunFailure.fault(Text.of("job.unreachable", "area", mailbox.area())) : e;
        }
    }

    /** Reads the areas' answers, by operator. The coordinator then checks their lengths, numbers and limits. */
    List<List<Answer>> answers(Call call, State state) {
        return Parallel.map(mailboxes.size(), o -> {
            if (joins(o)) {
                return Asks.answers(handedIn(call, o, state.signals().get(o).size()));
            }
            List<Answer> answers = reply(call, o, state.signals().get(o).size()).answers();
            if (answers == null || answers.stream().anyMatch(Objects::isNull)) {
                throw badAnswer(o, Text.of("exchange.notOneAnswerEach"));
            }
            return answers;
        });
    }

    double[] grossCosts(Call call) {
        return Parallel.map(mailboxes.size(), o -> {
                    Double cost = joins(o)
                            ? Double.valueOf(Asks.grossCost(handedIn(call, o, 0)))
                            : reply(call, o, 0).grossCost();
                    if (cost == null || !Double.isFinite(cost)) {
                        throw badAnswer(o, Text.of("exchange.finalCostNotFinite"));
                    }
                    return cost;
                })
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private boolean joins(int operator) {
        return job.areas().get(operator).joins();
    }

    private Counter counter(int operator) {
        return new Counter(bucket, run.id(), asks.area(operator));
    }

    /** The reply of an operator on its own machine. The API has checked that it is one, and is to this exchange. */
    private Message.Return handedIn(Call call, int operator, int signals) {
        int limit = asks.mostBytes(operator, signals);
        byte[] bytes = counter(operator)
                .reply(call.exchange(), limit + 1)
                .orElseThrow(() -> RunFailure.fault(
                        Text.of("job.late", "cause", silence(call, operator), "area", asks.area(operator))));
        try {
            return (Message.Return) MessageJson.read(bytes, limit).orElseThrow();
        } catch (MessageJson.Malformed e) {
            throw badAnswer(operator, e.text());
        }
    }

    private Reply reply(Call call, int operator, int signals) {
        Mailbox mailbox = mailboxes.get(operator);
        long slots = (long) grid.topology().exchanges(grid.operators()[operator]).length
                * grid.timeline().size();
        long limit = OTHER_BYTES + (slots + 8) * BYTES_PER_NUMBER * signals;
        byte[] bytes = mailbox.reply(call.exchange(), (int) Math.min(limit, Integer.MAX_VALUE))
                .orElseThrow(() -> RunFailure.fault(
                        Text.of("job.silent", "cause", silence(call, operator), "area", mailbox.area())));
        Reply reply;
        try {
            reply = Optional.ofNullable(Wire.decode(bytes, Reply.class))
                    .orElseThrow(() -> badAnswer(operator, Text.of("job.emptyReply")));
        } catch (TielineException e) {
            throw badAnswer(operator, Text.of("job.damagedReply"));
        }
        if (reply.revision() == 0 && reply.trouble() == Reply.Trouble.BAD_TABLES && !FirstReleasePart.suits(grid)) {
            throw new RunFailure(Failure.badInput(Text.of("job.firstReleaseNetwork", "area", mailbox.area()), null));
        }
        if (reply.trouble() != null) {
            throw new RunFailure(failure(mailbox.area(), reply.trouble()));
        }
        return reply;
    }

    /** Warns of each area that answered with the first release's program, in a study whose format is newer. */
    List<Text> warningsOfAge(List<List<Answer>> answers) {
        List<Text> old = IntStream.range(0, answers.size())
                .filter(o -> !joins(o) && answers.get(o).stream().anyMatch(answer -> answer.revision() == 0))
                .mapToObj(o -> Text.of(
                        "job.firstReleaseFormat", "area", mailboxes.get(o).area()))
                .toList();
        return old.isEmpty() || job.source().top().format() < 2 ? List.of() : old;
    }

    private static Text silence(Call call, int operator) {
        String error = call.errors() == null ? "" : call.errors().get(operator);
        return "".equals(error) ? Text.of("job.emptyOutbox") : RunFailure.errorName(error);
    }

    private static Failure failure(String area, Reply.Trouble trouble) {
        return switch (trouble) {
            case NO_TABLES -> Failure.badInput(Text.of("job.noTables", "area", area), null);
            case BAD_TABLES -> Failure.badInput(Text.of("job.badTables", "area", area), area);
            case SOLVER_FAILED -> new Failure("fault", Text.of("job.areaFailed", "area", area), area);
        };
    }

    private RunFailure badAnswer(int operator, Text cause) {
        return RunFailure.fault(
                Text.of("exchange.badAnswer", "area", mailboxes.get(operator).area(), "cause", cause));
    }
}
