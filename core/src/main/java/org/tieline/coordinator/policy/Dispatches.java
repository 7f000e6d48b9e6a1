package org.tieline.coordinator.policy;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tieline.model.study.Grid;
import org.tieline.network.policy.SimulatedStage;
import org.tieline.network.policy.Trade;
import org.tieline.protocol.policy.PolicyAnswer;

/**
 * A stage's cleared markets, and what the areas answered when they were given those imports.
 *
 * @param answers by operator, each with an entry for each clearing
 */
record Dispatches(List<Clearing> clearings, List<PolicyAnswer> answers) {
    /** The system's stored energy in each case or level that the operators have answered for. */
    static double[] storedGwh(List<PolicyAnswer> answers) {
        return IntStream.range(0, answers.get(0).storedGwh().length)
                .mapToDouble(c -> answers.stream()
                        .mapToDouble(answer -> answer.storedGwh()[c])
                        .sum())
                .toArray();
    }

    /** The system's cost by clearing. */
    double[] costs() {
        return IntStream.range(0, clearings.size())
                .mapToDouble(c -> trade(c).cost()
                        + answers.stream()
                                .mapToDouble(answer -> answer.costs()[c])
                                .sum())
                .toArray();
    }

    private Trade trade(int clearing) {
        return clearings.get(clearing).cleared().trade();
    }

    /** Takes a pass along paths past the stage. In the first stage, all paths have the one clearing. */
    PolicyState.Sweep advance(Grid grid, PolicyState.Sweep sweep) {
        int[] ofPath = new int[sweep.visit().paths()];
        for (int c = 0; c < clearings.size(); c++) {
            ofPath[clearings.get(c).situation().origin()] = c;
        }
        UnaryOperator<double[]> byPath = byClearing ->
                Arrays.stream(ofPath).mapToDouble(c -> byClearing[c]).toArray();
        List<Trade> trades = Arrays.stream(ofPath).mapToObj(this::trade).toList();
        double[][] grossCosts =
                answers.stream().map(PolicyAnswer::costs).map(byPath).toArray(double[][]::new);
        double[] stored = byPath.apply(storedGwh(answers));
        return sweep.past(stored, SimulatedStage.of(grid, sweep.visit().stage(), trades, grossCosts, stored));
    }
}
