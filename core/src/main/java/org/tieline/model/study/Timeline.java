package org.tieline.model.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tieline.api.PeriodLabel;

/**
 * The periods of a study, as a tree. A node is one stage of the scenario that owns it, and a period is one block of a
 * node. A deterministic study is a tree with one path. Every series is indexed by period.
 */
public final class Timeline {
    /** The index of a parent or a predecessor that does not exist. */
    public static final int NONE = -1;

    private static final double HOURS_PER_YEAR = 8760;

    /**
     * A stage in one state of the world. Its periods are {@code first} up to, but without, {@code end}.
     *
     * @param before the node that leads to it, which has a lower index, or {@link #NONE}
     * @param probability the sum over the scenarios that pass through it
     */
    public record Node(int stage, int scenario, int before, double probability, double discount, int first, int end) {
        /** What a cost in this node counts for in the total. */
        public double weight() {
            return probability * discount;
        }
    }

    /** One load block of a node; {@code block} counts within the stage. */
    public record Period(int node, int block, double hours) {}

    private final List<Stage> stages;
    private final List<Scenario> scenarios;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Period> periods = new ArrayList<>();
    private final int[][] paths;
    private final double[] weights;
    private final double meanWeight;

    public Timeline(List<Stage> stages, List<Scenario> scenarios, double discountRate) {
        this.stages = List.copyOf(stages);
        this.scenarios = List.copyOf(scenarios);
        paths = new int[scenarios.size()][];
        int count = 0;
        for (int s = 0; s < paths.length; s++) {
            int parent = scenarios.get(s).parent();
            paths[s] = parent == NONE ? new int[stages.size()] : paths[parent].clone();
            for (int k = firstOwnStage(s); k < stages.size(); k++) {
                paths[s][k] = count++;
            }
        }
        addNodes(probabilities(count), discounts(discountRate));
        weights = periods.stream()
                .mapToDouble(p -> p.hours() * nodes.get(p.node()).weight())
                .toArray();
        meanWeight = Arrays.stream(weights).average().orElseThrow();
    }

    private int firstOwnStage(int scenario) {
        Scenario s = scenarios.get(scenario);
        return s.parent() == NONE ? 0 : s.fromStage();
    }

    private double[] probabilities(int nodeCount) {
        double total = scenarios.stream().mapToDouble(Scenario::probability).sum();
        double[] probability = new double[nodeCount];
        for (int s = 0; s < paths.length; s++) {
            for (int node : paths[s]) {
                probability[node] += scenarios.get(s).probability() / total;
            }
        }
        return probability;
    }

    private double[] discounts(double rate) {
        double[] discount = new double[stages.size()];
        double hoursBefore = 0;
        for (int k = 0; k < discount.length; k++) {
            discount[k] = Math.pow(1 + rate, -hoursBefore / HOURS_PER_YEAR);
            hoursBefore += stages.get(k).hours();
        }
        return discount;
    }

    private void addNodes(double[] probability, double[] discount) {
        for (int s = 0; s < paths.length; s++) {
            for (int k = firstOwnStage(s); k < stages.size(); k++) {
                int node = nodes.size();
                int first = periods.size();
                for (Stage.Block block : stages.get(k).blocks()) {
                    periods.add(new Period(node, periods.size() - first, block.hours()));
                }
                int before = k == 0 ? NONE : paths[s][k - 1];
                nodes.add(new Node(k, s, before, probability[node], discount[k], first, periods.size()));
            }
        }
    }

    public List<Stage> stages() {
        return stages;
    }

    public List<Scenario> scenarios() {
        return scenarios;
    }

    /** Whether the study names scenarios, even a single one. */
    public boolean hasScenarios() {
        return !scenarios.get(0).name().isEmpty();
    }

    public List<Node> nodes() {
        return Collections.unmodifiableList(nodes);
    }

    /** The index of the node that a scenario passes through in a stage. */
    public int nodeAt(int scenario, int stage) {
        return paths[scenario][stage];
    }

    public boolean isLast(Node node) {
        return node.stage() == stages.size() - 1;
    }

    /** The number of periods. */
    public int size() {
        return periods.size();
    }

    public Period period(int t) {
        return periods.get(t);
    }

    public Node nodeOf(int t) {
        return nodes.get(periods.get(t).node());
    }

    /** Hours × discount × probability: what a cost per hour in the period counts for in the total. */
    public double weight(int t) {
        return weights[t];
    }

    public double meanWeight() {
        return meanWeight;
    }

    /** Every period's weight. */
    public double[] weights() {
        return weights.clone();
    }

    /** The number of periods that pass a test. */
    public long count(IntPredicate test) {
        return IntStream.range(0, size()).filter(test).count();
    }

    /** The expected energy of a series in MW. */
    public double gwh(double[] mw) {
        double mwh = 0;
        for (int t = 0; t < mw.length; t++) {
            mwh += mw[t] * periods.get(t).hours() * nodeOf(t).probability();
        }
        return mwh / 1000;
    }

    public PeriodLabel label(int t) {
        Node node = nodeOf(t);
        Stage stage = stages.get(node.stage());
        return new PeriodLabel(
                stage.label(),
                stage.blocks().get(periods.get(t).block()).label(),
                scenarios.get(node.scenario()).name());
    }
}
