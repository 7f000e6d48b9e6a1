package org.tieline.results.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.api.InputException;
import org.tieline.results.shared.PublicFiles;
import org.tieline.results.shared.Summaries;
import org.tieline.results.shared.policy.Estimate;
import org.tieline.results.shared.policy.PolicySummary;
import org.tieline.text.Text;

/**
 * Two policies side by side. Where both were simulated on the same paths, they are compared path by path: the luck of the
 * draw then cancels, and a difference far below either one's own error can still be told. Each change is B less A.
 */
public record PolicyComparison(ComparedPolicy a, ComparedPolicy b) {
    /** Costs within this share of each other differ only by the solver's rounding. */
    private static final double SAME_COST = 1e-9;

    /** Whether either of two folders holds a policy's results, and so they are not to be compared as plans. */
    public static boolean appliesTo(Path first, Path second) {
        return PolicySummary.isIn(first) || PolicySummary.isIn(second);
    }

    /**
     * Reads two folders of results.
     *
     * @throws InputException unless both are of policies, in the same currency
     */
    public static PolicyComparison read(Path first, Path second) {
        for (Path folder : List.of(first, second)) {
            if (Summaries.isSummary(folder.resolve(PublicFiles.SUMMARY))) {
                throw new InputException(Text.of("policy.compare.withPlan", "folder", folder));
            }
        }
        var comparison = new PolicyComparison(ComparedPolicy.read(first), ComparedPolicy.read(second));
        String other = comparison.b.summary().currency();
        if (!comparison.currency().equalsIgnoreCase(other)) {
            throw new InputException(Text.of("policy.compare.currencies", "a", comparison.currency(), "b", other));
        }
        return comparison;
    }

    public String currency() {
        return a.summary().currency();
    }

    public boolean isPathByPath() {
        return a.summary().hasPathsOf(b.summary());
    }

    /** The change in the expected cost. */
    public Estimate change() {
        if (isPathByPath()) {
            return Estimate.of(changes());
        }
        return new Estimate(
                b.cost().mean() - a.cost().mean(),
                Math.hypot(a.cost().error(), b.cost().error()));
    }

    /** The change on each path, where they are the same. */
    public double[] changes() {
        return IntStream.range(0, a.costs().length)
                .mapToDouble(s -> {
                    double change = b.costs()[s] - a.costs()[s];
                    return Math.abs(change) <= SAME_COST * Math.abs(a.costs()[s]) ? 0 : change;
                })
                .toArray();
    }

    /** Each area's expected net cost: first those of A, and then any that only B has. */
    public List<Change> netCosts() {
        Map<String, Double> before = netCosts(a);
        Map<String, Double> after = netCosts(b);
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .map(area -> new Change(Text.literal(area), before.get(area), after.get(area)))
                .toList();
    }

    private static Map<String, Double> netCosts(ComparedPolicy policy) {
        var costs = new LinkedHashMap<String, Double>();
        policy.summary().areas().forEach(area -> costs.put(area.name(), area.netCost()));
        return costs;
    }

    public List<Text> warnings() {
        var warnings = new ArrayList<Text>();
        if (a.summary().stages() != b.summary().stages()) {
            warnings.add(Text.of(
                    "policy.compare.horizons",
                    "a",
                    a.summary().stages(),
                    "b",
                    b.summary().stages()));
        } else if (!isPathByPath()) {
            warnings.add(Text.of("policy.compare.otherPaths"));
        }
        for (ComparedPolicy policy : List.of(a, b)) {
            if (!policy.summary().status().equals("converged")) {
                warnings.add(Text.of("policy.compare.notConverged", "folder", policy.folder()));
            }
        }
        return warnings;
    }
}
