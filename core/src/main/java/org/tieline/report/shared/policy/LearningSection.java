package org.tieline.report.shared.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.protocol.policy.PolicyIteration;
import org.tieline.report.page.Axis;
import org.tieline.report.page.Block;
import org.tieline.report.page.Chart;
import org.tieline.report.page.Page;
import org.tieline.report.page.SeriesStyle;
import org.tieline.report.page.Trace;
import org.tieline.results.shared.policy.PublicPolicy;
import org.tieline.text.Text;

/** How a policy improved, iteration by iteration. */
final class LearningSection {
    private static final int MOST_POINTS = 2000;

    private final Text currency;

    /** All the iterations, or as many as there is room for, evenly spaced from first to last. */
    private final List<PolicyIteration> shown;

    private LearningSection(PublicPolicy policy) {
        currency = Text.literal(policy.currency());
        List<PolicyIteration> all = policy.outcome().iterations();
        int points = Math.min(all.size(), MOST_POINTS);
        shown = IntStream.range(0, points)
                .mapToObj(i -> all.get((int) ((long) i * (all.size() - 1) / Math.max(1, points - 1))))
                .toList();
    }

    static Page.Section of(PublicPolicy policy) {
        var blocks = new ArrayList<Block>();
        blocks.add(new Block.Paragraph(Text.of("policyReport.learning.method", "method", policy.method())));
        blocks.addAll(new LearningSection(policy).charts(policy));
        return new Page.Section("convergence", Text.of("report.convergence.title"), blocks);
    }

    private List<Block> charts(PublicPolicy policy) {
        if (shown.size() < 2) {
            return List.of(new Block.Paragraph(Text.of("policyReport.learning.tooFew")));
        }
        Text sampledName = Text.of("policyReport.learning.sampled");
        Text sampledNote = Text.of("policyReport.learning.sampledNote");
        Trace sampled = trace(sampledName, SeriesStyle.GREY, PolicyIteration::sampledCost);
        Double last = policy.outcome().lowerBound();
        if (last == null) {
            return List.of(chart(sampledName, sampledNote, sampled));
        }
        // The first bounds can be so low that they would flatten the rest.
        double floor = last - Math.abs(last) / 2;
        ToDoubleFunction<PolicyIteration> bound = iteration -> {
            Double lower = iteration.lowerBound();
            return lower == null || lower < floor ? Double.NaN : lower;
        };
        if (policy.options().hasRisk()) {
            // The two measure different things, so they do not share a chart.
            Text name = Text.of("policyReport.riskBoundName");
            return List.of(
                    chart(
                                    name,
                                    Text.sentences(
                                            Text.of("policyReport.learning.boundNote"),
                                            Text.of("policyReport.learning.riskNote")),
                                    trace(name, SeriesStyle.BLUE, bound))
                            .halfWidth(),
                    chart(sampledName, sampledNote, sampled).halfWidth());
        }
        return List.of(chart(
                Text.of("policyReport.learning.both"),
                Text.sentences(Text.of("policyReport.learning.boundNote"), sampledNote),
                sampled,
                trace(Text.of("term.lowerBound"), SeriesStyle.BLUE, bound)));
    }

    private Trace trace(Text name, String colour, ToDoubleFunction<PolicyIteration> value) {
        return new Trace(
                name,
                SeriesStyle.line(colour),
                shown.stream().mapToDouble(value).toArray());
    }

    private Chart chart(Text title, Text note, Trace... traces) {
        Axis axis = Axis.points(
                Text.of("policyReport.learning.iteration"),
                shown.stream()
                        .map(iteration -> Text.literal(Integer.toString(iteration.number())))
                        .toList(),
                shown.stream().mapToDouble(PolicyIteration::number).toArray());
        return Chart.of(title, note, currency, Chart.Scale.FITTED, axis, List.of(traces));
    }
}
