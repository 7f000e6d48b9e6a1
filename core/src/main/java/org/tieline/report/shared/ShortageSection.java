package org.tieline.report.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Stage;
import org.tieline.model.study.Timeline;
import org.tieline.output.Numerals;
import org.tieline.output.UnitText;
import org.tieline.protocol.Outcome;
import org.tieline.report.page.Block;
import org.tieline.report.page.Chart;
import org.tieline.report.page.Horizon;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;
import org.tieline.report.page.ReportText;
import org.tieline.report.page.SeriesStyle;
import org.tieline.report.page.Trace;
import org.tieline.text.Text;

/** The risk of shortage as far as the public prices show it, and what they cannot show. */
final class ShortageSection {

    static final Text UNSETTLED = Text.of("report.shortage.unsettled");

    private ShortageSection() {}

    static Page.Section of(Grid grid, Outcome outcome, ShortageSigns signs) {
        var blocks = new ArrayList<Block>();
        if (signs.canTell()) {
            blocks.add(new Block.Paragraph(Text.of(
                    "report.shortage.method",
                    "cost",
                    deficitCost(grid),
                    "share",
                    Numerals.percent(ShortageSigns.NEAR))));
            if (grid.hasSplitAreas()) {
                blocks.add(new Block.Paragraph(Text.of("report.shortage.dearestBus")));
            }
            if (!outcome.pricesSettled()) {
                blocks.add(new Block.Paragraph(UNSETTLED));
            }
            if (signs.exposed().isEmpty()) {
                blocks.add(highest(grid, signs));
            } else {
                blocks.add(table(grid, signs));
                blocks.add(chart(grid, signs));
            }
            blocks.add(new Block.Paragraph(Text.of("report.shortage.blindSpots")));
            if (!Horizon.isUncertain(grid.timeline())) {
                blocks.add(new Block.Paragraph(Text.of("report.shortage.oneFuture")));
            }
        }
        return new Page.Section("shortage", Text.of("report.shortage.title"), blocks);
    }

    /** The section's finding, for the report's opening. */
    static List<Text> verdict(Grid grid, ShortageSigns signs) {
        if (!signs.canTell()) {
            return List.of(Text.of("report.shortage.free"));
        }
        List<String> exposed =
                signs.exposed().stream().map(a -> grid.areas().get(a).name()).toList();
        if (exposed.isEmpty()) {
            return List.of(
                    Text.of("report.shortage.noSign", "cost", deficitCost(grid)), Text.of("report.shortage.ruleOut"));
        }
        ShortageSigns.Exposure any = signs.anywhere();
        Text hours = Numerals.brief(any.hours());
        return List.of(
                Text.of("report.shortage.risk", "areas", ReportText.names(exposed), "cost", deficitCost(grid)),
                Horizon.isUncertain(grid.timeline())
                        ? Text.of(
                                "report.shortage.chanceOfPrices",
                                "chance",
                                Numerals.percent(any.chance()),
                                "stage",
                                any.firstStage())
                        : Text.of(
                                "report.shortage.hoursOfPrices",
                                "hours",
                                hours,
                                "all",
                                Numerals.brief(hours(grid.timeline())),
                                "stage",
                                any.firstStage()));
    }

    private static Block highest(Grid grid, ShortageSigns signs) {
        int dearest = Arrays.stream(grid.operators())
                .boxed()
                .max(Comparator.comparingDouble(signs::highest))
                .orElseThrow();
        return new Block.Paragraph(Text.of(
                "report.shortage.highest",
                "price",
                ReportText.price(signs.highest(dearest), grid.settings().currency()),
                "area",
                grid.areas().get(dearest).name()));
    }

    private static ReportTable table(Grid grid, ShortageSigns signs) {
        boolean uncertain = Horizon.isUncertain(grid.timeline());
        var table = new ReportTable(Text.of("report.shortage.table"), Text.of("term.area"))
                .columns(UnitText.perMwh(grid.settings().currency()), Text.of("term.highestPrice"))
                .columns(uncertain ? Text.of("units.expectedHours") : UnitText.HOURS, Text.of("report.shortage.time"))
                .columns(UnitText.PERCENT_OF_HOURS, Text.of("report.shortage.share"));
        if (uncertain) {
            table.columns(UnitText.PERCENT, Text.of("report.shortage.chance"));
        }
        table.columns(Text.EMPTY, Text.of("report.shortage.firstStage"));
        List<Integer> order = Stream.concat(
                        signs.exposed().stream(),
                        Arrays.stream(grid.operators()).boxed())
                .distinct()
                .toList();
        for (int area : order) {
            ShortageSigns.Exposure exposure = signs.of(area);
            var cells = new ArrayList<>(List.of(
                    Numerals.grouped(signs.highest(area), 2),
                    Numerals.brief(exposure.hours()),
                    Numerals.brief(100 * exposure.hours() / hours(grid.timeline()))));
            if (uncertain) {
                cells.add(Numerals.brief(100 * exposure.chance()));
            }
            cells.add(exposure.hours() > 0 ? Text.literal(exposure.firstStage()) : ReportTable.NONE);
            table.areaRow(
                    Text.literal(grid.areas().get(area).name()),
                    SeriesStyle.ofArea(area).colour(),
                    null,
                    cells.toArray(Text[]::new));
        }
        return table;
    }

    private static Chart chart(Grid grid, ShortageSigns signs) {
        List<Integer> exposed = signs.exposed();
        Horizon horizon = Horizon.byStage(grid.timeline(), exposed.size());
        List<Trace> traces = exposed.stream()
                .map(area -> horizon.mean(
                        Text.literal(grid.areas().get(area).name()),
                        SeriesStyle.ofArea(area),
                        t -> signs.isNear(area, t) ? 100 : 0))
                .toList();
        return Chart.of(
                Text.of("report.shortage.chart"),
                Horizon.isUncertain(grid.timeline())
                        ? Text.of("report.shortage.meanShare")
                        : Text.of("report.shortage.stageShare"),
                UnitText.PERCENT_OF_HOURS,
                Chart.Scale.FROM_ZERO,
                List.of(horizon.view(Text.of("term.byStage"), traces)));
    }

    private static Text deficitCost(Grid grid) {
        return ReportText.price(grid.settings().deficitCost(), grid.settings().currency());
    }

    private static double hours(Timeline timeline) {
        return timeline.stages().stream().mapToDouble(Stage::hours).sum();
    }
}
