package org.tieline.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.tieline.input.StudyFiles;
import org.tieline.input.WorkbookBuilder;
import org.tieline.text.Text;

class PastedThousandsTest {
    private static final String PERIODS = "stage,hours\nt1,1\nt2,1\nt3,1";

    @Test
    void textAmongNumberCellsIsRefusedWhereThousandsFitItsColumn() {
        assertThatThrownBy(() -> StudyFiles.read(demandWithText("2.139", 1980, 2050)))
                .hasMessageContaining(
                        "sheet A demand, row 3, column demand_mw: \"2.139\" is text among numbers, and may be 2139");
    }

    @Test
    void itIsReadWhereDecimalsFit() {
        assertThat(StudyFiles.read(demandWithText("2.139", 2, 3))
                        .areas()
                        .get(0)
                        .demandMw()
                        .at(1))
                .isEqualTo(2.139);
    }

    @Test
    void itIsRefusedWhereThousandsFitItsRow() {
        WorkbookBuilder book = WorkbookBuilder.ofAreas("A").with("A demand", "stage,demand_mw\nt1,1");
        book.sheet("A hydro", "name,min_hm3,max_hm3,initial_hm3\nLake,0,3000,").value(1, 3, "2.139");
        assertThatThrownBy(() -> StudyFiles.read(book.bytes()))
                .hasMessageContaining("row 2, column initial_hm3 (Lake): \"2.139\"");
    }

    @Test
    void underStagesAcrossItIsNamedWhereItWasTyped() {
        var book = new WorkbookBuilder().with("periods", PERIODS).with("areas", "name\nA");
        book.sheet("A demand", "stage,t1,t2,t3\ndemand_mw,1980,,2050").value(1, 2, "2.139");
        assertThatThrownBy(() -> StudyFiles.read(book.bytes())).hasMessageContaining("row 2, column t2: \"2.139\"");
    }

    @Test
    void inACsvFileTheOnlyDemandWithDecimalsIsRefused() {
        assertThat(demand("t1,980\nt2,1.039\nt3,990").problems())
                .singleElement()
                .asString()
                .contains("row 3, column demand_mw: \"1.039\" stands among whole numbers, and may be 1039");
    }

    @Test
    void amongOtherDecimalsItGetsAWarning() {
        assertThat(Text.english(demand("t1,980.5\nt2,1.039\nt3,990").read().warnings()))
                .anyMatch(warning -> warning.contains("\"1.039\" is read with decimals"));
    }

    @Test
    void aSmallPlantAmongLargeOnesKeepsItsSize() {
        StudyFiles study = StudyFiles.smallest()
                .with("areas/A/thermal.csv", "name,max_mw,cost_per_mwh\nBig,900,20\nTiny,1.125,10\nHuge,1200,30");
        assertThat(StudyFiles.cost(study.read())).isCloseTo(1.125 * 10 + 98.875 * 20, within(1e-6));
    }

    private static StudyFiles demand(String rows) {
        return StudyFiles.smallest()
                .with("periods.csv", PERIODS)
                .with("areas/A/demand.csv", "stage,demand_mw\n" + rows);
    }

    private static byte[] demandWithText(String text, int before, int after) {
        var book = new WorkbookBuilder().with("periods", PERIODS).with("areas", "name\nA");
        book.sheet("A demand", "stage,demand_mw\nt1," + before + "\nt2,\nt3," + after)
                .value(2, 1, text);
        return book.bytes();
    }
}
