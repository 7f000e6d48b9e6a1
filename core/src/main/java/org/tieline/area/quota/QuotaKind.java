package org.tieline.area.quota;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.tieline.area.kind.AreaProgram;
import org.tieline.area.kind.AssetKind;
import org.tieline.area.kind.AssetModel;
import org.tieline.area.kind.SoftLimit;
import org.tieline.input.read.AreaSheets;
import org.tieline.input.schema.Limits;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.model.assets.AreaData;
import org.tieline.model.assets.Assets;
import org.tieline.model.study.Timeline;
import org.tieline.solver.lp.Label;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Quotas: a gas contract, take-or-pay, an emission cap or a plant's yearly energy. */
public final class QuotaKind implements AssetKind {
    /**
     * What missing a hard quota by one MWh costs when an infeasible area is explained. It is below the cost of the water
     * that one MWh takes, so that the quota is named before a reservoir's limits.
     */
    private static final double MISS_COST = 1e-5;

    /** The least cost of a miss, which the solver can still tell from 0. */
    private static final double LEAST_MISS_COST = 1e-6;

    @Override
    public List<TableSpec> tables() {
        return List.of(QuotaReader.TABLE);
    }

    @Override
    public Optional<Assets> read(AreaSheets sheets) {
        return Optional.of(new Quotas(QuotaReader.read(sheets)));
    }

    /** Refuses quotas that would put too many terms into the LP, or too many rows into the results. */
    @Override
    public void check(AreaSheets sheets, AreaData area) {
        Timeline timeline = sheets.grid().timeline();
        long periodsOfPaths = timeline.scenarios().size()
                * timeline.stages().stream()
                        .mapToLong(stage -> stage.blocks().size())
                        .sum();
        long size = 0;
        for (Quota quota : quotas(area)) {
            size += Math.max(1, quota.of().perMwh(area).size()) * periodsOfPaths;
            if (size > Limits.SERIES_VALUES) {
                InputTable table = sheets.table(QuotaReader.TABLE);
                table.problems().error(table.place(), Problem.of("limits.quotas", "limit", Limits.SERIES_VALUES));
                return;
            }
        }
    }

    @Override
    public void warn(AreaSheets sheets, AreaData area) {
        List<Row> rows = sheets.table(QuotaReader.TABLE).rows();
        for (int q = 0; q < rows.size(); q++) {
            QuotaReader.warn(rows.get(q), quotas(area).get(q), area);
        }
    }

    @Override
    public AssetModel addTo(AreaProgram program) {
        return new QuotaModel(program, quotas(program.area()));
    }

    @Override
    public long variables(Timeline timeline, AreaData area) {
        return quotas(area).stream()
                .filter(quota -> quota.limitsBelow() || quota.limitsAbove())
                .mapToLong(quota -> timeline.nodes().stream()
                        .filter(node -> quota.endsWindow(node.stage()))
                        .count())
                .sum();
    }

    @Override
    public List<SoftLimit> softRow(Timeline timeline, AreaData area, Label.At row, double rhs) {
        boolean isMin = row.label().role().equals(QuotaRows.MIN);
        if (!isMin && !row.label().role().equals(QuotaRows.MAX)) {
            return List.of();
        }
        Quota quota = Objects.requireNonNull(
                area.get(Quotas.class).byName().get(row.label().asset()));
        Timeline.Node end = timeline.nodeOf(row.period());
        String first = timeline.stages().get(quota.windowStart(end.stage())).label();
        SoftLimit.Wording wording = (period, amount) -> Text.of(
                isMin ? "shortfall.quotaMin" : "shortfall.quotaMax",
                "area",
                area.name(),
                "asset",
                quota.name(),
                "limit",
                SoftLimit.show(isMin ? quota.min() : quota.max()),
                "first",
                first,
                "period",
                period,
                "amount",
                amount,
                "unit",
                quota.of().unit());
        return List.of(new SoftLimit(
                isMin ? 1 : -1,
                Math.max(LEAST_MISS_COST, MISS_COST * QuotaRows.windowHours(timeline, quota) * end.probability()),
                wording,
                false,
                QuotaRows.scale(timeline, quota, area)));
    }

    @Override
    public Set<String> resultFiles() {
        return Set.of(QuotaResults.FILE);
    }

    private static List<Quota> quotas(AreaData area) {
        return area.get(Quotas.class).list();
    }
}
