package org.tieline.results.own.policy;

import java.util.ArrayList;
import java.util.List;
import org.tieline.api.Account;
import org.tieline.area.policy.AreaOutcome;
import org.tieline.model.study.Grid;
import org.tieline.results.shared.policy.BentLimits;
import org.tieline.results.shared.policy.PublicPolicy;
import org.tieline.text.Text;

/**
 * What one operator knows of a policy: the public results, and its own.
 *
 * @param inputWarnings about its own tables
 */
public record OwnPolicy(PublicPolicy shared, AreaOutcome outcome, List<Text> inputWarnings) {
    public Grid grid() {
        return shared.grid();
    }

    public Account account() {
        return shared.account(outcome.area());
    }

    /** The warnings of the limits that it bent, and then those about its tables. */
    public List<Text> warnings() {
        var warnings = new ArrayList<>(BentLimits.warnings(grid(), outcome.bent()));
        warnings.addAll(inputWarnings);
        return warnings;
    }

    public DeficitRisk deficit(int firstStage, int lastStage) {
        return DeficitRisk.over(outcome.deficitGwh(), firstStage, lastStage);
    }

    /** Over the whole horizon. */
    public DeficitRisk deficit() {
        return deficit(0, grid().timeline().stages().size() - 1);
    }
}
