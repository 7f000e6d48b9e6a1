package org.tieline.area.quota;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tieline.area.kind.AreaProgram;
import org.tieline.area.kind.AssetModel;
import org.tieline.area.kind.AssetResults;
import org.tieline.area.kind.Bends;
import org.tieline.model.study.Grid;
import org.tieline.solver.lp.Solution;

/** An area's quotas in the LP. */
final class QuotaModel implements AssetModel {
    private final Grid grid;
    private final QuotaRows[] rows;

    QuotaModel(AreaProgram program, List<Quota> quotas) {
        grid = program.grid();
        rows = new QuotaRows[quotas.size()];
        for (int q : AreaProgram.inNameOrder(quotas, Quota::name)) {
            rows[q] = new QuotaRows(program, quotas.get(q));
        }
    }

    @Override
    public boolean hasRunningTotals() {
        return rows.length > 0;
    }

    @Override
    public void addMarginalUnits(double[] byRow) {
        Arrays.stream(rows).forEach(quota -> quota.addRoom(byRow));
    }

    @Override
    public void addBends(Bends bends) {
        Arrays.stream(rows).sorted(Comparator.comparing(QuotaRows::name)).forEach(quota -> quota.addBends(bends));
    }

    @Override
    public Optional<AssetResults> results(Solution plan, Solution priced) {
        return Optional.of(new QuotaResults(
                grid.timeline(),
                grid.settings().currency(),
                Arrays.stream(rows).map(quota -> quota.read(plan, priced)).toList()));
    }
}
