package org.tieline.run.exchange;

import java.util.List;
import org.tieline.api.TielineException;
import org.tieline.coordinator.State;
import org.tieline.model.study.Grid;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Border;
import org.tieline.protocol.Outcome;
import org.tieline.protocol.message.Message;
import org.tieline.protocol.message.MessageJson;
import org.tieline.protocol.message.PublicDigest;
import org.tieline.text.Text;

/**
 * Turns the coordinator's state into requests, and checks what comes back.
 *
 * @param tables the grid's {@link PublicDigest}
 * @param began when the run began, in ISO 8601
 */
public record Asks(Grid grid, String tables, String run, String began) {
    public Asks(Grid grid, String run, String began) {
        this(grid, PublicDigest.of(grid), run, began);
    }

    public String area(int operator) {
        return grid.areas().get(grid.operators()[operator]).name();
    }

    /** The state's signals for one operator, or its outcome. */
    public Message.Ask request(int exchange, State state, int operator) {
        Outcome outcome = state.outcome();
        return outcome == null
                ? new Message.Signals(
                        run,
                        area(operator),
                        exchange,
                        tables,
                        border(operator),
                        state.signals().get(operator))
                : new Message.FinalPlan(
                        run,
                        area(operator),
                        exchange,
                        tables,
                        began,
                        outcome.orders(grid).get(operator),
                        outcome);
    }

    /** The longest reply that is read. */
    public int mostBytes(int operator, int signals) {
        return MessageJson.mostBytes(border(operator), signals);
    }

    public static List<Answer> answers(Message.Return reply) {
        return expect(reply, Message.Answers.class, Text.of("exchange.notOneAnswerEach"))
                .read();
    }

    public static double grossCost(Message.Return reply) {
        double cost = expect(reply, Message.FinalCost.class, Text.of("exchange.noFinalCost"))
                .grossCost();
        if (!Double.isFinite(cost)) {
            throw badAnswer(reply.area(), Text.of("exchange.finalCostNotFinite"));
        }
        return cost;
    }

    public static TielineException badAnswer(String area, Text cause) {
        return new TielineException(Text.of("exchange.badAnswer", "area", area, "cause", cause));
    }

    private static <T> T expect(Message.Return reply, Class<T> kind, Text otherwise) {
        if (reply instanceof Message.Declined refusal) {
            throw refusal.cause().failure(reply.area());
        }
        if (!kind.isInstance(reply)) {
            throw badAnswer(reply.area(), otherwise);
        }
        return kind.cast(reply);
    }

    private Border border(int operator) {
        return Border.of(grid, grid.operators()[operator]);
    }
}
