package org.tieline.cli.terminal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tieline.protocol.policy.PolicyOutcome;
import org.tieline.results.own.policy.OwnPolicy;
import org.tieline.results.shared.policy.PublicPolicy;
import org.tieline.run.policy.PolicyResults;
import org.tieline.text.Text;

/** Prints each area's expected costs and deficit under a policy, and then the run's totals and status. */
public final class PolicyTable {
    private PolicyTable() {}

    public static void print(Printer out, PolicyResults results) {
        PublicPolicy policy = results.shared();
        PolicyOutcome outcome = policy.outcome();
        String currency = policy.currency();
        Map<String, Double> deficits = results.areas().stream()
                .collect(Collectors.toMap(
                        own -> own.outcome().area(), own -> own.deficit().meanGwh()));
        var deficit = new CostTable.Figure(
                Text.of("terminal.deficit"),
                "GWh",
                false,
                area -> Optional.of(deficits.getOrDefault(area.name(), 0.0)));

        out.line(Text.literal(policy.grid().settings().name()));
        CostTable.printAreas(out, outcome.accounts(), currency, List.of(deficit));
        out.line(Text.of(
                "policyTerminal.expected",
                "cost",
                Terminal.money(outcome.expectedCost()),
                "currency",
                currency,
                "error",
                Terminal.money(outcome.expectedCostError()),
                "count",
                outcome.totalCosts().length));
        Double bound = outcome.lowerBound();
        out.line(
                bound == null
                        ? Text.of("policyTerminal.noBound")
                        : Text.of(
                                "policyTerminal.lowerBound",
                                "bound",
                                Terminal.money(bound),
                                "currency",
                                currency,
                                "risk",
                                policy.options().hasRisk()));
        if (policy.hasLuckyDraw()) {
            out.line(Text.of("policyTerminal.lucky"));
        }
        Double savings = policy.savings();
        out.line(
                savings == null
                        ? Text.of("policyTerminal.savingsUnknown")
                        : Text.of("policyTerminal.saved", "savings", Terminal.money(savings), "currency", currency));
        out.line(Text.of(
                "policyTerminal.ending",
                "status",
                Terminal.status(policy.status()),
                "iterations",
                outcome.iterations().size(),
                "method",
                policy.method(),
                "seconds",
                Terminal.number(policy.seconds(), 1)));
    }

    /** A warning for each area that bent a limit. Which limit it was is left to the area's own results. */
    public static List<Text> bentLimits(PolicyResults results) {
        return results.areas().stream()
                .map(OwnPolicy::outcome)
                .filter(own -> !own.bent().isEmpty())
                .map(own -> Text.of(
                        "policyTerminal.bent",
                        "area",
                        own.area(),
                        "cost",
                        Terminal.money(own.bentCost()),
                        "currency",
                        results.shared().currency()))
                .toList();
    }
}
