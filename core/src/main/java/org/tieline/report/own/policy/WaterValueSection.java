package org.tieline.report.own.policy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.area.policy.AreaOutcome;
import org.tieline.model.study.Stage;
import org.tieline.output.Numerals;
import org.tieline.output.UnitText;
import org.tieline.report.page.Block;
import org.tieline.report.page.Chart;
import org.tieline.report.page.FanAxis;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;
import org.tieline.report.page.SeriesStyle;
import org.tieline.report.page.Trace;
import org.tieline.results.own.policy.OwnPolicy;
import org.tieline.text.Text;

/** The policy itself: what a reservoir's water is worth, by stage and by level. */
final class WaterValueSection {
    /** The levels that get a line. An empty reservoir's value can be so high that it would flatten the others. */
    private static final int[] DRAWN = {1, 3, 5, 7, 9};

    private static final List<String> COLOURS =
            List.of(SeriesStyle.VERMILION, SeriesStyle.ORANGE, SeriesStyle.GREEN, SeriesStyle.SKY, SeriesStyle.BLUE);

    /** Those that have later ones. */
    private final List<Stage> stages;

    private final List<AreaOutcome.Lake> lakes;

    /** Planners compare water with fuel, so it is valued as energy, unless some reservoir's water makes none. */
    private final boolean asEnergy;

    private final Text unit;

    private WaterValueSection(OwnPolicy policy) {
        List<Stage> all = policy.grid().timeline().stages();
        stages = all.subList(0, all.size() - 1);
        lakes = StorageSection.largestFirst(policy.outcome());
        asEnergy = lakes.stream()
                .flatMapToDouble(lake -> Arrays.stream(lake.mwhPerHm3(), 0, stages.size()))
                .allMatch(mwh -> mwh > 0);
        String currency = policy.shared().currency();
        unit = asEnergy ? UnitText.perMwh(currency) : UnitText.perHm3(currency);
    }

    static Page.Section of(OwnPolicy policy) {
        var section = new WaterValueSection(policy);
        return new Page.Section(
                "values",
                Text.of("term.waterValue"),
                section.stages.isEmpty() || section.lakes.isEmpty()
                        ? List.of()
                        : List.of(
                                new Block.Paragraph(Text.of("policyReport.water.meaning")),
                                section.now(),
                                section.byStage()));
    }

    private double value(AreaOutcome.Lake lake, int stage, int level) {
        return lake.valuesPerHm3()[stage][level] / (asEnergy ? lake.mwhPerHm3()[stage] : 1);
    }

    private static Text fullness(int level) {
        return Text.of("policyReport.water.full", "share", Numerals.percent(level / (AreaOutcome.LEVELS - 1.0)));
    }

    private ReportTable now() {
        var table = new ReportTable(
                        Text.of("policyReport.water.now", "stage", stages.get(0).label()), Text.of("term.reservoir"))
                .columns(
                        unit,
                        Arrays.stream(DRAWN)
                                .mapToObj(WaterValueSection::fullness)
                                .toArray(Text[]::new));
        for (AreaOutcome.Lake lake : lakes) {
            table.row(
                    Text.literal(lake.name()),
                    Arrays.stream(DRAWN)
                            .mapToObj(level -> ReportTable.cell(value(lake, 0, level), asEnergy ? 2 : 0))
                            .toArray(Text[]::new));
        }
        return table;
    }

    private Block byStage() {
        FanAxis axis = FanAxis.byStage(stages);
        List<Chart.View> views = lakes.stream()
                .map(lake -> axis.view(
                        Text.literal(lake.name()),
                        IntStream.range(0, DRAWN.length)
                                .mapToObj(line -> line(lake, line))
                                .toArray(Trace[]::new)))
                .toList();
        return axis.gallery(
                Text.of("policyReport.water.byStage"),
                Text.of("policyReport.water.byStageNote"),
                unit,
                "water_values.csv",
                views);
    }

    private Trace line(AreaOutcome.Lake lake, int line) {
        double[] values = IntStream.range(0, stages.size())
                .mapToDouble(k -> value(lake, k, DRAWN[line]))
                .toArray();
        return new Trace(fullness(DRAWN[line]), SeriesStyle.line(COLOURS.get(line)), values);
    }
}
