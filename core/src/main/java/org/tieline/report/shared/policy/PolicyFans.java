package org.tieline.report.shared.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Link;
import org.tieline.output.UnitText;
import org.tieline.protocol.policy.Fan;
import org.tieline.protocol.policy.PolicyOutcome;
import org.tieline.report.page.Block;
import org.tieline.report.page.Chart;
import org.tieline.report.page.FanAxis;
import org.tieline.report.page.SeriesStyle;
import org.tieline.report.page.Trace;
import org.tieline.results.shared.policy.PublicPolicy;
import org.tieline.text.Text;

/** The fan charts of a policy's public figures. */
public final class PolicyFans {
    private final PublicPolicy policy;
    private final Grid grid;
    private final PolicyOutcome outcome;
    private final FanAxis periods;

    public PolicyFans(PublicPolicy policy) {
        this.policy = policy;
        grid = policy.grid();
        outcome = policy.outcome();
        periods = FanAxis.byPeriod(grid.timeline().stages());
    }

    /** The stored energy of the system, or of one area. */
    public Block storedEnergy(Fan gwh, String colour) {
        return Chart.of(
                        Text.of("policyReport.storedAtEnds"),
                        Text.of(
                                "policyReport.storedNote",
                                "persistent",
                                policy.options().persistent()),
                        UnitText.GWH,
                        Chart.Scale.FROM_ZERO,
                        FanAxis.afterStages(grid.timeline().stages()),
                        List.of(FanAxis.trace(colour, gwh)))
                .orElse(Text.of("policyReport.nothingStored"));
    }

    List<Block> market() {
        var blocks = new ArrayList<Block>(
                List.of(prices(IntStream.range(0, grid.buses().size()))));
        if (!grid.links().isEmpty()) {
            blocks.add(flows());
        }
        if (!grid.rivers().isEmpty()) {
            blocks.add(rivers(
                    Text.of("policyReport.riverFlows"),
                    Text.of("policyReport.riverFlowsNote"),
                    UnitText.M3S,
                    outcome.riversM3s()));
            blocks.add(rivers(
                    Text.of("policyReport.riverPrices"),
                    Text.of("policyReport.riverPricesNote"),
                    UnitText.perHm3(policy.currency()),
                    outcome.riverPrices()));
        }
        return blocks;
    }

    public Block prices(IntStream buses) {
        List<Chart.View> views = buses.mapToObj(bus -> periods.view(
                        Text.literal(grid.buses().get(bus).name()),
                        FanAxis.trace(
                                SeriesStyle.ofArea(grid.ownerOf(bus)).colour(),
                                outcome.prices().get(bus))))
                .toList();
        return periods.gallery(
                Text.of("term.prices"),
                Text.of("policyReport.pricesNote"),
                UnitText.perMwh(policy.currency()),
                "prices.csv",
                views);
    }

    private Block flows() {
        List<Chart.View> busiestFirst = IntStream.range(0, grid.links().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        k -> -Arrays.stream(outcome.flowsMw().get(k).mean())
                                .map(Math::abs)
                                .sum()))
                .map(this::flow)
                .toList();
        return periods.gallery(
                        Text.of("report.market.flows"),
                        Text.of("report.market.flowsNote"),
                        UnitText.MW,
                        "flows.csv",
                        busiestFirst)
                .orElse(Text.of("report.market.noFlow"));
    }

    private Chart.View flow(int k) {
        Link link = grid.links().get(k);
        String name = "%s (%s → %s)"
                .formatted(
                        link.name(),
                        grid.buses().get(link.from()).name(),
                        grid.buses().get(link.to()).name());
        return periods.view(
                Text.literal(name),
                FanAxis.trace(SeriesStyle.BLACK, outcome.flowsMw().get(k)),
                limit(Text.of("term.forwardLimit"), t -> link.maxMw().at(t)),
                limit(Text.of("term.reverseLimit"), t -> -link.maxReverseMw().at(t)));
    }

    private Trace limit(Text name, IntToDoubleFunction byPeriod) {
        return new Trace(
                name,
                SeriesStyle.LIMIT,
                IntStream.range(0, grid.timeline().size()).mapToDouble(byPeriod).toArray());
    }

    private Block rivers(Text title, Text note, Text unit, List<Fan> fans) {
        List<Chart.View> views = IntStream.range(0, fans.size())
                .mapToObj(r -> periods.view(
                        Text.literal(grid.rivers().get(r).name()), FanAxis.trace(SeriesStyle.BLUE, fans.get(r))))
                .toList();
        return periods.gallery(title, note, unit, "rivers.csv", views);
    }
}
