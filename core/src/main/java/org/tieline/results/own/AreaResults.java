package org.tieline.results.own;

import org.tieline.api.Account;
import org.tieline.api.EnergyBalance;
import org.tieline.area.Dispatch;
import org.tieline.model.study.Grid;
import org.tieline.protocol.Outcome;
import org.tieline.results.shared.Settlement;

/**
 * All that one area knows at the end of a run. It needs nothing from the other areas but the public plan.
 *
 * @param area its index in the grid
 */
public record AreaResults(
        Grid grid,
        Outcome outcome,
        int area,
        Dispatch dispatch,
        Account account,
        EnergyBalance energy,
        Risk risk,
        FirstStage firstStage) {

    public static AreaResults of(Grid grid, Outcome outcome, Dispatch dispatch) {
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
                FirstStage.of(grid, outcome, dispatch));
    }
}
