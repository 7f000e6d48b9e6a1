package org.tieline.report.own.policy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.area.policy.AreaOutcome;
import org.tieline.output.UnitText;
import org.tieline.report.page.Block;
import org.tieline.report.page.Chart;
import org.tieline.report.page.FanAxis;
import org.tieline.report.page.Page;
import org.tieline.report.page.SeriesStyle;
import org.tieline.report.page.Trace;
import org.tieline.report.shared.policy.PolicyFans;
import org.tieline.results.own.policy.OwnPolicy;
import org.tieline.text.Text;

/** How much water an area keeps: as energy in all, and in each reservoir. */
final class StorageSection {
    private StorageSection() {}

    static Page.Section of(OwnPolicy policy) {
        AreaOutcome outcome = policy.outcome();
        var blocks = new ArrayList<Block>();
        blocks.add(new PolicyFans(policy.shared()).storedEnergy(outcome.storedGwh(), SeriesStyle.BLUE));
        if (!outcome.reservoirs().isEmpty()) {
            FanAxis ends = FanAxis.atEnds(policy.grid().timeline().stages());
            List<Chart.View> views = largestFirst(outcome).stream()
                    .map(lake -> ends.view(
                            Text.literal(lake.name()),
                            FanAxis.trace(SeriesStyle.BLUE, FanAxis.from(lake.initialHm3(), lake.volumeHm3())),
                            limit(Text.of("term.maximum"), lake, AreaOutcome.LEVELS - 1),
                            limit(Text.of("term.minimum"), lake, 0)))
                    .toList();
            blocks.add(ends.gallery(
                    Text.of("policyReport.water.volumes"),
                    Text.of("policyReport.water.volumesNote"),
                    UnitText.HM3,
                    "water.csv",
                    views));
        }
        return new Page.Section("storage", Text.of("policyReport.stored"), blocks);
    }

    static List<AreaOutcome.Lake> largestFirst(AreaOutcome outcome) {
        return outcome.reservoirs().stream()
                .sorted(Comparator.comparingDouble(
                        lake -> lake.levelsHm3()[0][0] - lake.levelsHm3()[0][AreaOutcome.LEVELS - 1]))
                .toList();
    }

    /** The start has the limit of the first stage. */
    private static Trace limit(Text name, AreaOutcome.Lake lake, int level) {
        double[][] levels = lake.levelsHm3();
        return new Trace(
                name,
                SeriesStyle.LIMIT,
                IntStream.rangeClosed(0, levels.length)
                        .mapToDouble(end -> levels[Math.max(0, end - 1)][level])
                        .toArray());
    }
}
