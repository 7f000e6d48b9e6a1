package org.tieline.report.own;

import java.util.ArrayList;
import java.util.List;
import org.tieline.area.disclosure.Disclosure;
import org.tieline.area.disclosure.Disclosure.Clue;
import org.tieline.area.disclosure.Disclosure.Exposure;
import org.tieline.area.disclosure.Sighting;
import org.tieline.output.Numerals;
import org.tieline.output.UnitText;
import org.tieline.report.page.Block;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;
import org.tieline.results.own.AreaResults;
import org.tieline.text.Text;

/** Which plants' costs and which periods' demand others can read, from the area's answers or from the public results. */
final class DisclosureSection {
    private static final int COST_DECIMALS = 2;

    private final Disclosure disclosure;
    private final int periods;
    private final Text perMwh;

    private DisclosureSection(AreaResults results, Disclosure disclosure) {
        this.disclosure = disclosure;
        periods = results.grid().timeline().size();
        perMwh = UnitText.perMwh(results.grid().settings().currency());
    }

    static Page.Section of(AreaResults results) {
        Disclosure disclosure = results.disclosure();
        return new Page.Section(
                "disclosure",
                Text.of("areaReport.disclosure.title"),
                disclosure == null ? List.of() : new DisclosureSection(results, disclosure).blocks());
    }

    private List<Block> blocks() {
        var blocks = new ArrayList<Block>();
        blocks.add(new Block.Paragraph(whoSees()));
        if (disclosure.costs().isEmpty() && disclosure.loads().isEmpty()) {
            blocks.addAll(clues());
            return blocks;
        }
        blocks.add(tiles());
        blocks.add(new Block.Paragraph(Text.of("areaReport.disclosure.method")));
        if (disclosure.plants(exposure -> exposure.best() != null) > 0) {
            blocks.add(plants());
        }
        if (disclosure.loads().size() > 1) {
            blocks.add(buses());
        }
        return blocks;
    }

    private Text whoSees() {
        return disclosure.answers() == 0
                ? Text.of("areaReport.disclosure.central")
                : Text.of("areaReport.disclosure.answers", "count", disclosure.answers());
    }

    private Block tiles() {
        var tiles = new ArrayList<Block.Tile>();
        if (!disclosure.costs().isEmpty()) {
            Text plants = Text.of(
                    "areaReport.disclosure.ofPlants",
                    "count",
                    disclosure.costs().size());
            tiles.add(tile(
                    Text.of("areaReport.disclosure.costsAnswered"), disclosure.plants(Exposure::inAnswers), plants));
            tiles.add(tile(
                    Text.of("areaReport.disclosure.costsPublished"), disclosure.plants(Exposure::inPublished), plants));
        }
        disclosure.loads().stream().limit(1).forEach(whole -> {
            Text all = Text.of("areaReport.disclosure.ofPeriods", "count", periods);
            tiles.add(
                    tile(Text.of("areaReport.disclosure.demandAnswered"), whole.periods(Exposure::onlyInAnswers), all));
            tiles.add(
                    tile(Text.of("areaReport.disclosure.demandPublished"), whole.periods(Exposure::inPublished), all));
        });
        return new Block.Tiles(tiles);
    }

    private static Block.Tile tile(Text label, int readable, Text ofAll) {
        return new Block.Tile(label, Numerals.grouped(readable, 0), Text.EMPTY, ofAll);
    }

    private ReportTable plants() {
        var table = new ReportTable(Text.of("areaReport.disclosure.plants"), Text.of("term.plant"))
                .columns(
                        perMwh,
                        Text.of("areaReport.disclosure.cost"),
                        Text.of("areaReport.disclosure.inAnswers"),
                        Text.of("areaReport.disclosure.inPrices"));
        for (Disclosure.Cost cost : disclosure.costs()) {
            Exposure exposure = cost.exposure();
            Sighting best = exposure.best();
            if (best != null) {
                Sighting answered = exposure.answered();
                Sighting published = exposure.published();
                table.row(
                        Text.literal(cost.plant()),
                        ReportTable.cell(best.actual(), COST_DECIMALS),
                        ReportTable.cell(answered == null ? null : answered.read(), COST_DECIMALS),
                        ReportTable.cell(published == null ? null : published.read(), COST_DECIMALS));
            }
        }
        return table;
    }

    private ReportTable buses() {
        var table = new ReportTable(Text.of("areaReport.disclosure.buses"), Text.of("term.bus"))
                .columns(
                        Text.of("units.periods"),
                        Text.of("areaReport.disclosure.onlyInAnswers"),
                        Text.of("areaReport.disclosure.inFlows"));
        disclosure.loads().stream()
                .skip(1)
                .forEach(load -> table.row(
                        Text.literal(load.bus()),
                        Numerals.grouped(load.periods(Exposure::onlyInAnswers), 0),
                        Numerals.grouped(load.periods(Exposure::inPublished), 0)));
        return table;
    }

    private List<Block> clues() {
        List<Text> costs = disclosure.clues().stream()
                .filter(clue -> clue.kind() == Clue.Kind.MARGINAL_COST)
                .map(clue -> ReportTable.cell(clue.value(), COST_DECIMALS))
                .toList();
        var blocks = new ArrayList<Block>();
        blocks.add(new Block.Paragraph(Text.of("areaReport.disclosure.clues")));
        if (!costs.isEmpty()) {
            blocks.add(new Block.Paragraph(
                    Text.of("areaReport.disclosure.recurring", "unit", perMwh, "costs", Text.join("; ", costs))));
        }
        return blocks;
    }
}
