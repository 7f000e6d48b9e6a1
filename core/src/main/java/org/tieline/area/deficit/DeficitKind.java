package org.tieline.area.deficit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tieline.area.kind.AreaProgram;
import org.tieline.area.kind.AssetKind;
import org.tieline.area.kind.AssetModel;
import org.tieline.area.kind.Colour;
import org.tieline.area.kind.PowerKind;
import org.tieline.area.plant.PlantCosts;
import org.tieline.input.read.AreaSheets;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.CellText;
import org.tieline.input.table.Row;
import org.tieline.model.assets.AreaData;
import org.tieline.model.assets.Assets;
import org.tieline.model.study.Timeline;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Demand that goes unserved. Each tier covers a share of demand at its own cost. */
public final class DeficitKind implements AssetKind {
    public static final PowerKind POWER =
            new PowerKind("deficit", Text.of("term.deficit"), PowerKind.Role.SHORTAGE, Colour.VERMILION, 0);

    private static final Column TIER_SHARE = Column.required("share", Column.Type.SHARE, "columns.tierShare");
    private static final Column TIER_COST =
            Column.required("cost_per_mwh", Column.Type.NOT_NEGATIVE, "columns.tierCost");
    private static final TableSpec TABLE = TableSpec.optional("deficit", TIER_SHARE, TIER_COST);

    @Override
    public List<TableSpec> tables() {
        return List.of(TABLE);
    }

    @Override
    public Optional<Assets> read(AreaSheets sheets) {
        var tiers = new ArrayList<DeficitTier>();
        double total = 0;
        for (Row row : sheets.table(TABLE).rows()) {
            var tier = new DeficitTier(row.number(TIER_SHARE), row.number(TIER_COST));
            total += tier.share();
            if (total > 1 + DeficitTiers.ROUNDING) {
                row.error(TIER_SHARE, Problem.of("assets.tierShares", "sum", CellText.show(total)));
                break;
            }
            tiers.add(tier);
        }
        return Optional.of(new DeficitTiers(tiers));
    }

    /** Warns of tiers and plants that are dearer than the study's deficit cost, at which demand is shed before them. */
    @Override
    public void warn(AreaSheets sheets, AreaData area) {
        double cost = sheets.grid().settings().deficitCost();
        double rest = area.get(DeficitTiers.class).uncovered();
        if (rest < DeficitTiers.ROUNDING || periodsWithDemand(sheets.grid().timeline(), area) == 0) {
            return;
        }

        sheets.table(TABLE).rows().stream()
                .filter(row -> row.number(TIER_COST) > cost && row.number(TIER_SHARE) > 0)
                .findFirst()
                .ifPresent(row -> row.warning(
                        TIER_COST,
                        Problem.of(
                                "assets.dearTier",
                                "cost",
                                CellText.show(row.number(TIER_COST)),
                                "deficitCost",
                                CellText.show(cost),
                                "percent",
                                CellText.show(100 * rest))));
        PlantCosts.warn(
                sheets,
                area,
                own -> own > cost,
                own -> Problem.of("assets.dearerThanDeficit", "cost", own, "deficitCost", CellText.show(cost)));
    }

    @Override
    public List<PowerKind> powerKinds() {
        return List.of(POWER);
    }

    @Override
    public boolean isLastResort() {
        return true;
    }

    @Override
    public AssetModel addTo(AreaProgram program) {
        return new DeficitModel(program, tiers(program.area()));
    }

    @Override
    public long variables(Timeline timeline, AreaData area) {
        long tiers = tiers(area).stream().filter(tier -> tier.share() > 0).count();
        long loads = area.siting().loadShares().stream()
                .mapToLong(share ->
                        timeline.count(t -> share.at(t) * area.demandMw().at(t) > 0))
                .sum();
        return Math.max(1, tiers) * loads;
    }

    private static long periodsWithDemand(Timeline timeline, AreaData area) {
        return timeline.count(t -> area.demandMw().at(t) > 0);
    }

    private static List<DeficitTier> tiers(AreaData area) {
        return area.get(DeficitTiers.class).list();
    }
}
