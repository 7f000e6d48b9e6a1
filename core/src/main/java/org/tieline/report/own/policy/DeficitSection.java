package org.tieline.report.own.policy;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.model.study.Stage;
import org.tieline.output.NumberText;
import org.tieline.output.Numerals;
import org.tieline.output.UnitText;
import org.tieline.report.page.Axis;
import org.tieline.report.page.Block;
import org.tieline.report.page.Chart;
import org.tieline.report.page.FanAxis;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;
import org.tieline.report.page.ReportText;
import org.tieline.report.page.SeriesStyle;
import org.tieline.report.page.Trace;
import org.tieline.results.own.policy.DeficitRisk;
import org.tieline.results.own.policy.OwnPolicy;
import org.tieline.results.shared.StageYear;
import org.tieline.text.Text;

/** The chance and the size of a deficit, by year and by stage. */
final class DeficitSection {
    private DeficitSection() {}

    static Text verdict(OwnPolicy policy) {
        DeficitRisk risk = policy.deficit();
        return risk.probability() == 0
                ? Text.of(
                        "policyReport.deficit.none",
                        "count",
                        policy.shared().options().simulations())
                : Text.of(
                        "policyReport.deficit.some",
                        "chance",
                        Numerals.percent(risk.probability()),
                        "energy",
                        ReportText.energy(risk.meanIfAnyGwh()));
    }

    static Page.Section of(OwnPolicy policy) {
        Text heading = Text.of("policyReport.deficit.title");
        if (policy.deficit().probability() == 0) {
            return new Page.Section(
                    "deficit",
                    heading,
                    List.of(new Block.Paragraph(
                            Text.sentences(verdict(policy), Text.of("policyReport.deficit.unseen")))));
        }
        List<Stage> stages = policy.grid().timeline().stages();
        List<DeficitRisk> risks = IntStream.range(0, stages.size())
                .mapToObj(k -> policy.deficit(k, k))
                .toList();
        Axis axis = FanAxis.byStage(stages).axis();
        return new Page.Section(
                "deficit",
                heading,
                List.of(
                        byYear(policy, stages),
                        chart(
                                Text.of("policyReport.deficit.chance"),
                                Text.of("policyReport.deficit.chanceNote"),
                                UnitText.PERCENT,
                                axis,
                                risks.stream().mapToDouble(risk -> 100 * risk.probability())),
                        chart(
                                Text.of("policyReport.deficit.expected"),
                                Text.of("policyReport.deficit.expectedNote"),
                                UnitText.GWH,
                                axis,
                                risks.stream().mapToDouble(DeficitRisk::meanGwh))));
    }

    private static Chart chart(Text title, Text note, Text unit, Axis axis, DoubleStream values) {
        return Chart.of(
                        title,
                        note,
                        unit,
                        Chart.Scale.FROM_ZERO,
                        axis,
                        List.of(new Trace(title, SeriesStyle.stack(SeriesStyle.VERMILION), values.toArray())))
                .halfWidth();
    }

    private static ReportTable byYear(OwnPolicy policy, List<Stage> stages) {
        var table = new ReportTable(Text.of("term.byYear"), Text.of("term.year"))
                .columns(Text.EMPTY, Text.of("term.stages"))
                .columns(UnitText.PERCENT, Text.of("policyReport.deficit.chance"))
                .columns(
                        UnitText.GWH,
                        Text.of("policyReport.deficit.expected"),
                        Text.of("policyReport.deficit.ifAny"),
                        Text.of("policyReport.deficit.worst"));
        for (StageYear year : StageYear.of(stages)) {
            DeficitRisk risk = policy.deficit(year.firstStage(), year.lastStage());
            table.row(
                    Text.literal(Integer.toString(year.number())),
                    ReportText.span(
                            stages.get(year.firstStage()).label(),
                            stages.get(year.lastStage()).label()),
                    ReportTable.cell(100 * risk.probability(), 2),
                    ReportTable.cell(risk.meanGwh(), NumberText.ENERGY_DECIMALS),
                    ReportTable.cell(risk.meanIfAnyGwh(), NumberText.ENERGY_DECIMALS),
                    ReportTable.cell(risk.worstGwh(), NumberText.ENERGY_DECIMALS));
        }
        return table;
    }
}
