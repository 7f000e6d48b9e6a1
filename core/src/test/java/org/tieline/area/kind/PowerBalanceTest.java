package org.tieline.area.kind;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tieline.model.assets.AreaData;
import org.tieline.model.assets.Siting;
import org.tieline.model.study.Series;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.text.Text;

class PowerBalanceTest {
    private final LinearProgram lp = new LinearProgram();
    private final PowerBalance balance =
            new PowerBalance(lp, new AreaData("A", Series.constant(100), Siting.ONE_BUS, List.of(), List.of()), 1);

    private PowerBalance.Term term(PowerKind.Role role) {
        return balance.term(0, "asset", new PowerKind("new", Text.literal("New"), role, Colour.GREY, 0));
    }

    @Test
    void anyLoadRaisesTheMostUsefulImport() {
        term(PowerKind.Role.LOAD).put(0, lp.addColumn(0, 0, 20), 1.5);
        assertThat(balance.mostUsefulImport(0)).isEqualTo(130);
        assertThat(balance.leastImport(0)).isEqualTo(100);
        assertThat(lp.matrix().value()).containsExactly(-1.5);
    }

    @Test
    void supplyAndShortageLowerTheLeastImport() {
        term(PowerKind.Role.SUPPLY).put(0, lp.addColumn(0, 5, 40), 2);
        term(PowerKind.Role.SHORTAGE).put(0, lp.addColumn(0, 0, 50), 1);
        assertThat(balance.leastImport(0)).isEqualTo(-30);
        assertThat(balance.mostUsefulImport(0)).isEqualTo(100);
        assertThat(lp.matrix().value()).containsExactly(2, 1);
    }

    @Test
    void dumpingMakesNoImportUseful() {
        term(PowerKind.Role.DUMP).put(0, lp.addColumn(0, 0, LinearProgram.INFINITY), 1);
        assertThat(balance.mostUsefulImport(0)).isEqualTo(100);
        assertThat(lp.matrix().value()).containsExactly(-1);
    }

    /** As with a pump that may fall short of its least flow. */
    @Test
    void aColumnThatLessensALoadIsNoSupply() {
        PowerBalance.Term load = term(PowerKind.Role.LOAD);
        load.put(0, lp.addColumn(0, 10, 20), 1);
        load.put(0, lp.addColumn(0, 0, 10), -1);
        assertThat(balance.mostUsefulImport(0)).isEqualTo(120);
        assertThat(balance.leastImport(0)).isEqualTo(100);
    }
}
