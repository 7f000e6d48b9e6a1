package org.tieline.coordinator.nodal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.coordinator.bundle.Network;
import org.tieline.model.study.Timeline;
import org.tieline.solver.lp.LinearProgram;

/**
 * What ties the stages together at an operator's coupled exchanges. A reservoir moves its energy from one stage to another
 * easily, but has only so much between two stages in which it is full or empty. Lines by slot take it for as flexible in
 * total as in each period, and so would need many rounds to find the level of the prices.
 *
 * <p>Such a stretch of stages shows as one over which the {@link Probes} leave the energy as it was. Each gets a row, so
 * that a change in its energy moves all its prices by a further slope.
 */
final class EnergyBudgets {
    private final MarketProgram program;
    private final CoupledSlots slots;
    private final Timeline timeline;
    private final double meanHours;

    /** By slot, the rows of its stretches. It has several before a branching. */
    private final Map<Integer, List<Integer>> rows = new HashMap<>();

    /** Adds the rows to the program. */
    EnergyBudgets(MarketProgram program, CoupledSlots slots) {
        this.program = program;
        this.slots = slots;
        timeline = slots.timeline;
        meanHours = IntStream.range(0, timeline.size())
                .mapToDouble(t -> timeline.period(t).hours())
                .average()
                .orElseThrow();
        Arrays.stream(slots.exchanges).forEach(this::addStretches);
    }

    /** Enters a column that changes the imports of some slots by so many MW for each of its units. */
    void enter(LinearProgram lp, int column, int[] changed, IntToDoubleFunction mw) {
        Map<Integer, Double> entries = new HashMap<>();
        for (int i : changed) {
            rows.getOrDefault(i, List.of())
                    .forEach(row -> entries.merge(row, share(i) * mw.applyAsDouble(i), Double::sum));
        }
        entries.forEach((row, entry) -> lp.put(row, column, entry));
    }

    /** A stretch that has not ended: its slots, and the energy by which each probe has changed it. */
    private record Stretch(int[] slots, double[] changes) {
        static final Stretch NONE = new Stretch(new int[0], new double[Probes.COUNT]);
    }

    private void addStretches(int exchange) {
        List<Stretch> open = new ArrayList<>();
        for (Timeline.Node node : timeline.nodes()) {
            Stretch before = node.before() == Timeline.NONE ? Stretch.NONE : open.get(node.before());
            double hours = timeline.stages().get(node.stage()).hours();
            double[] changes = slots.change(exchange, node);
            Arrays.setAll(changes, k -> before.changes()[k] + hours * changes[k]);
            int[] members = IntStream.concat(
                            Arrays.stream(before.slots()),
                            slots.in(node, exchange).filter(i -> !slots.probes.isOnTread(i)))
                    .toArray();
            boolean ends = Arrays.stream(changes).allMatch(change -> Math.abs(change) < NodalTuning.NO_CHANGE * hours);
            if (ends || timeline.isLast(node)) {
                addRow(members, node.first());
            }
            open.add(ends ? Stretch.NONE : new Stretch(members, changes));
        }
    }

    /** Its column is the change in the stretch's energy. */
    private void addRow(int[] members, int period) {
        int[] free = Arrays.stream(members)
                .filter(i -> slots.probes.riser(i).isEmpty())
                .toArray();
        if (free.length == 0) {
            return;
        }
        LinearProgram lp = program.in(period);
        int row = lp.addRow(0);
        program.bend(lp.addColumn(0, -Network.UNLIMITED_MW, Network.UNLIMITED_MW, row, -1), slope(members, free));
        for (int i : members) {
            program.addChange(row, slots.operator, i, share(i), slots.answered[i]);
            rows.computeIfAbsent(i, slot -> new ArrayList<>()).add(row);
        }
    }

    /** How far the level of the marginal costs differs among this round's answers, for each unit by which the energy does. */
    private double slope(int[] members, int[] free) {
        IntToDoubleFunction give = i -> share(i) / slots.responses.slope(slots.operator, i);
        double lines = sum(free, i -> give.applyAsDouble(i) * share(i) / program.weight(slots.operator, i));
        double level = 0;
        double energy = Double.MIN_NORMAL;
        for (var difference : slots.earlier.subList(0, NodalSignals.CURVES.size() - 1)) {
            level += Math.abs(sum(free, i -> give.applyAsDouble(i) * difference.price()[i]));
            energy += Math.abs(sum(members, i -> share(i) * difference.mw()[i]));
        }
        return Math.min(NodalTuning.STEEPEST_BUDGET, level / energy) / lines;
    }

    /** Energy is neither discounted nor weighted by chance. */
    private double share(int i) {
        return timeline.period(i % timeline.size()).hours() / meanHours;
    }

    private static double sum(int[] slots, IntToDoubleFunction value) {
        return Arrays.stream(slots).mapToDouble(value).sum();
    }
}
