package org.tieline.area.channel;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tieline.input.StudyFiles;

class WaterLoopsTest {
    /** Top (1 MW per m³/s) → Middle (0.5) → Low, with these channels. */
    private static StudyFiles cascade(String channels) {
        return StudyFiles.smallest()
                .with("periods.csv", "stage,hours\nt1,1\nt2,1")
                .with("areas/A/demand.csv", "stage,demand_mw\nt1,100\nt2,100")
                .with("areas/A/hydro.csv", "name,downstream,mw_per_m3s\nTop,Middle,1\nMiddle,Low,0.5\nLow,,\nPond,,")
                .with("areas/A/channels.csv", "name,from,to,pump_mw_per_m3s\n" + channels);
    }

    @Test
    void acceptsPumpsThatDrawAtLeastWhatTheTurbinesGive() {
        assertThat(cascade("Pump,Low,Top,1.5").read().warnings()).isEmpty();
        assertThat(cascade("First,Low,Pond,0.8\nSecond,Pond,Top,0.8").read().warnings())
                .isEmpty();
    }

    @Test
    void acceptsLakesJoinedBothWays() {
        assertThat(cascade("Out,Top,Pond,\nBack,Pond,Top,").read().warnings()).isEmpty();
    }

    @Test
    void countsEveryTurbineAroundTheLoop() {
        assertThat(cascade("Pump,Low,Top,1.2").problems())
                .singleElement()
                .asString()
                .contains("row 2, column pump_mw_per_m3s (Pump)", "draws 1.2 MW per m³/s and the turbines give 1.5");
    }

    @Test
    void findsThePeriodInWhichAPumpMakesEnergy() {
        assertThat(cascade("Pump,Low,Top,1.6")
                        .with("areas/A/series.csv", "stage,Top.mw_per_m3s\nt2,1.2")
                        .problems())
                .singleElement()
                .asString()
                .contains("this pump makes energy in stage t2");
    }

    @Test
    void aPumpThatIsShutIsNoRiver() {
        assertThat(cascade("Pump,Low,Top,1.6")
                        .with("areas/A/series.csv", "stage,Pump.pump_mw_per_m3s,Pump.max_m3s\nt2,0,0")
                        .read()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aChannelWithNoPumpCannotRunUphill() {
        assertThat(cascade("Canal,Low,Top,").problems())
                .singleElement()
                .asString()
                .contains("channels.csv, row 2, column to (Canal): the river runs in a circle", "Top → Middle");
    }
}
