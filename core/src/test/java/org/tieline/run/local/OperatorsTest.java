package org.tieline.run.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tieline.area.AreaOperator;
import org.tieline.area.Dispatch;
import org.tieline.protocol.Answer;
import org.tieline.protocol.DispatchOrder;
import org.tieline.protocol.Signal;
import org.tieline.text.Text;

class OperatorsTest {
    /** An area with no tables: it needs 10 MW, and has one plant at 30 a MWh. It answers only prices. */
    private static final class OwnModel implements AreaOperator {
        private boolean closed;

        @Override
        public Answer answer(Signal signal) {
            double imports = ((Signal.Price) signal).price()[0] < 30 ? 10 : 0;
            return new Answer(Answer.Kind.MET, new double[] {imports}, cost(imports));
        }

        @Override
        public Dispatch dispatch(DispatchOrder order) {
            double cost = cost(order.imports()[0]);
            return new Dispatch("Own", cost, new double[] {cost}, List.of(), List.of());
        }

        private static double cost(double imports) {
            return 30 * (10 - imports);
        }

        @Override
        public List<Text> explainInfeasibility() {
            return List.of();
        }

        @Override
        public void close() {
            closed = true;
        }
    }

    @Test
    void anAreaNeedsNoTables() {
        var area = new OwnModel();
        try (var operators = new Operators(List.of(() -> area), 1)) {
            List<Signal> signals = List.of(new Signal.Price(new double[] {20}), new Signal.Price(new double[] {40}));
            assertThat(operators.answer(List.of(signals)).get(0))
                    .extracting(Answer::cost)
                    .containsExactly(0.0, 300.0);
            assertThat(operators.dispatch(List.of(new DispatchOrder(new double[] {4}, new double[] {30}, false))))
                    .extracting(Dispatch::grossCost)
                    .containsExactly(180.0);
        }
        assertThat(area.closed).isTrue();
    }
}
