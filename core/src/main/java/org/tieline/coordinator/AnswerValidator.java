package org.tieline.coordinator;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.tieline.api.TielineException;
import org.tieline.coordinator.bundle.Bundle;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.Vertex;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Border;
import org.tieline.protocol.Infeasible;
import org.tieline.protocol.Signal;
import org.tieline.text.Text;

/** Checks answers before they are believed: an area may be run by anyone. */
final class AnswerValidator {
    private static final double ROUNDING = 1e-6;

    /** How far an area may pass the imports of a trial, in MW, where rounding has left them just infeasible. */
    private static final double LEEWAY = 0.01;

    private AnswerValidator() {}

    /** Requires one well-formed answer to each signal, and stops the run if an area has no feasible plan at all. */
    static void check(Network network, List<List<Signal>> signals, List<List<Answer>> answers) {
        for (int o = 0; o < answers.size(); o++) {
            if (answers.get(o).size() != signals.get(o).size()) {
                throw fault(network, o, Text.of("exchange.notOneAnswerEach"));
            }
            for (int k = 0; k < signals.get(o).size(); k++) {
                check(network, o, signals.get(o).get(k), answers.get(o).get(k));
            }
        }
    }

    private static void check(Network network, int operator, Signal signal, Answer answer) {
        if (answer.kind() == Answer.Kind.INFEASIBLE) {
            if (signal instanceof Signal.Alone || signal instanceof Signal.Trial || signal instanceof Signal.Room) {
                return;
            }
            throw Infeasible.area(network.grid(), network.name(operator));
        }
        Border border = network.border(operator);
        if (answer.kind() == null || answer.imports() == null || answer.imports().length != border.slots()) {
            throw fault(network, operator, Text.of("exchange.notOneImportEach", "slot", border.slotInWords()));
        }
        if (!Double.isFinite(answer.cost() + answer.linkCost())
                || !Arrays.stream(answer.imports()).allMatch(Double::isFinite)) {
            throw fault(network, operator, Text.of("exchange.notFinite"));
        }
        if (answer.kind() == Answer.Kind.LOOSE && !(signal instanceof Signal.Curve)) {
            throw fault(network, operator, Text.of("exchange.looseNotCurve"));
        }
        for (int i = 0; i < border.slots(); i++) {
            double mw = answer.imports()[i];
            boolean cutOff = signal instanceof Signal.Alone && border.exchanges() == 1;
            if (Math.abs(mw - (cutOff ? 0 : border.clip(mw, i))) > ROUNDING) {
                throw fault(network, operator, Text.of("exchange.outsideBorder"));
            }
            if (!meetsTarget(signal, mw, i, border)) {
                throw fault(network, operator, Text.of("exchange.missesTarget"));
            }
        }
        double[] quoted = answer.closedPrices();
        if (signal instanceof Signal.Quote
                && (quoted == null
                        || quoted.length != border.slots()
                        || !Arrays.stream(quoted).allMatch(Double::isFinite))) {
            throw fault(network, operator, Text.of("exchange.notOnePriceEach", "slot", border.slotInWords()));
        }
    }

    private static boolean meetsTarget(Signal signal, double mw, int i, Border border) {
        if (signal instanceof Signal.Fix fix) {
            return !border.canDump(i) || mw >= border.clip(fix.target()[i], i) - ROUNDING;
        }
        if (signal instanceof Signal.Trial trial) {
            double target = trial.imports()[i];
            double least =
                    !border.canDump(i) ? target - LEEWAY : border.excessCost() > 0 ? target : Math.min(0, target);
            return mw >= least - ROUNDING && mw <= target + LEEWAY;
        }
        if (signal instanceof Signal.Room room) {
            double move = (room.more() ? 1 : -1) * (mw - room.imports()[i]);
            return move >= -ROUNDING && (room.asked()[i] || move <= ROUNDING);
        }

        return true;
    }

    /** The error for bounds that cross. Some area has then claimed a cost below its own cut, and the worst is named. */
    static TielineException contradiction(Network network, Bundle bundle) {
        List<Double> worst = network.each(o -> bundle.newestCuts(o)
                .flatMapToDouble(cut -> bundle.newest(o)
                        .map(Vertex::point)
                        .mapToDouble(point -> cut.at(point.imports(), network.border(o)) - point.cost()))
                .max()
                .orElse(0));
        return new TielineException(
                Text.of("exchange.contradiction", "area", network.name(worst.indexOf(Collections.max(worst)))));
    }

    private static TielineException fault(Network network, int operator, Text cause) {
        return new TielineException(Text.of("exchange.badAnswer", "area", network.name(operator), "cause", cause));
    }
}
