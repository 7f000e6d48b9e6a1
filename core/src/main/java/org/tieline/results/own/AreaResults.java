package org.tieline.results.own;

import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Account;
import org.tieline.api.EnergyBalance;
import org.tieline.area.AssetKinds;
import org.tieline.area.Dispatch;
import org.tieline.area.disclosure.Disclosure;
import org.tieline.area.kind.Amounts;
import org.tieline.area.kind.PowerKind;
import org.tieline.model.study.Grid;
import org.tieline.protocol.Outcome;
import org.tieline.results.shared.Settlement;
import org.tieline.text.Text;

/**
 * All that one area knows at the end of a run. It needs nothing from the other areas but the public plan.
 *
 * @param area its index in the grid
 * @param began when the run began, if the area was told
 * @param warnings about its own tables
 * @param disclosure what it gave away, if that was measured
 */
public record AreaResults(
        Grid grid,
        Outcome outcome,
        int area,
        Dispatch dispatch,
        Account account,
        EnergyBalance energy,
        Risk risk,
        FirstStage firstStage,
        @Nullable OffsetDateTime began,
        List<Text> warnings,
        @Nullable Disclosure disclosure) {

    /** The results of a plan alone, with no date and no warnings. */
    public static AreaResults of(Grid grid, Outcome outcome, Dispatch dispatch) {
        return of(grid, outcome, dispatch, null, List.of());
    }

    public static AreaResults of(
            Grid grid, Outcome outcome, Dispatch dispatch, @Nullable OffsetDateTime began, List<Text> warnings) {
        int area = grid.indexOf(dispatch.area());
        var settlement = new Settlement(grid, outcome, area);
        return new AreaResults(
                grid,
                outcome,
                area,
                dispatch,
                settlement.account(dispatch.grossCost()),
                dispatch.energy(grid.timeline()),
                Risk.of(grid.timeline(), dispatch, settlement),
                FirstStage.of(grid, outcome, dispatch),
                began,
                warnings,
                null);
    }

    public AreaResults with(Disclosure measured) {
        return new AreaResults(
                grid, outcome, area, dispatch, account, energy, risk, firstStage, began, warnings, measured);
    }

    /** The terms of the power balance that are worth a column: those that are ever used, and those that always matter. */
    public List<PowerKind> powerKinds() {
        if (!dispatch.isItemised()) {
            return List.of(PowerKind.IMPORT);
        }
        return AssetKinds.POWER.stream()
                .filter(kind -> kind.role() == PowerKind.Role.GIVEN
                        || kind.role() == PowerKind.Role.SHORTAGE
                        || Amounts.isAny(dispatch.mw(grid.timeline(), kind)))
                .toList();
    }
}
