package org.tieline.input.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.area.hydro.Rivers;
import org.tieline.area.plant.Generator;
import org.tieline.area.thermal.ThermalPlants;
import org.tieline.input.StudyFiles;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Area;
import org.tieline.model.study.Series;

class TimelineLabelsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2027-01 2027-02 2027-12          | Jan-27 Feb-27 Dec-27
            2027-01 2027-02 2027-12          | ene.-27 feb.-27 dic.-27
            2027-01 2027-02 2027-12          | jan/27 fev/27 dez/27
            2027-01 2027-02 2027-12          | 27-Jan 27-Feb 27-Dec
            2027-01 2027-02 2027-12          | 01/01/2027 01/02/2027 01/12/2027
            2027-01 2027-02 2027-12          | 1/1/2027 2/1/2027 12/1/2027
            2027-01 2027-02 2027-12          | 2027-01-01 2027-02-01T00:00:00 2027-12
            2027-01 2027-02 2027-12          | 46388 46419 46722
            2027-01-04 2027-04-01 2027-04-13 | 04/01/2027 01/04/2027 13/04/2027
            2027-01-04 2027-04-01 2027-04-13 | 01/04/2027 04/01/2027 04/13/2027
            04/01/2027 01/04/2027 13/04/2027 | 01/04/2027 04/01/2027 04/13/2027
            01 02 12                         | 1 2 12
            1 2 12                           | 1.0 2.0 12.0
            """)
    void stagesMatchWhicheverTableASpreadsheetHasChanged(String typed, String saved) {
        assertThat(demands(study(typed, saved))).containsExactly(100.0, 101.0, 102.0);
        if (!saved.contains(".0")) {
            assertThat(demands(study(saved, typed))).containsExactly(100.0, 101.0, 102.0);
        }
    }

    @Test
    void saysSoWhereDayAndMonthCannotBeToldApart() {
        assertThat(study("2027-01-04 2027-04-01", "04/01/2027 01/04/2027").problems())
                .hasSize(2)
                .allMatch(problem -> problem.contains("a spreadsheet has turned the label into a date"));
    }

    @ParameterizedTest
    @CsvSource({"1-2,2-Jan", "2027-01,Feb-27", "2027-01,01/01/1927"})
    void saysSoWhereADateMatchesNoStage(String typed, String saved) {
        assertThat(study(typed, saved).problems())
                .singleElement()
                .asString()
                .contains("row 2, column stage", saved, "may have turned labels into dates");
    }

    @Test
    void namesThatDifferOnlyInCaseStayApart() {
        StudyReader.Contents study = StudyFiles.smallest()
                .with("periods.csv", "stage,hours\nt1,1\nT1,1")
                .with("areas/A/demand.csv", "stage,demand_mw\nT1,101\nt1,100")
                .with("areas/A/thermal.csv", "name,max_mw,cost_per_mwh\nGas,200,10\nGAS,200,20")
                .with("areas/A/series.csv", "stage,GAS.Max MW\nt1,7")
                .read();
        List<Generator> plants = study.areas().get(0).get(ThermalPlants.class).list();
        assertThat(study.areas().get(0).demandMw().at(1)).isEqualTo(101);
        assertThat(plants).extracting(plant -> plant.maxMw().at(0)).containsExactly(200.0, 7.0);
    }

    @Test
    void namesThatLookLikeSomethingElseStayNames() {
        AreaData area = StudyFiles.smallest()
                .with("areas/A/hydro.csv", "name\nNA\n0012\n1e3\nNaN\n#1\n=A1\nStage\nnotes\nSt. Mary")
                .with("areas/A/inflows.csv", "Stage,stage,notes,St. Mary (m³/s)\n1,t1,2,3")
                .with("areas/A/series.csv", "stage,St. Mary.max_spill_m3s\nt1,9")
                .read()
                .areas()
                .get(0);
        assertThat(area.get(Rivers.class).list())
                .extracting(row -> row.name() + " " + (int) row.inflowM3s().at(0))
                .containsExactly(
                        "NA 0", "0012 0", "1e3 0", "NaN 0", "#1 0", "=A1 0", "Stage 1", "notes 2", "St. Mary 3");
        assertThat(area.get(Rivers.class).list().get(8).maxSpillM3s().at(0)).isEqualTo(9);
    }

    @Test
    void aFolderMatchesItsAreaInAnotherUnicodeForm() {
        StudyReader.Contents study = StudyFiles.smallest()
                .with("areas.csv", "name\nSão Tomé")
                .renamed(path -> path.replace("/A/", "/Sa\u0303o Tome\u0301/"))
                .read();
        assertThat(study.grid().areas()).extracting(Area::name).containsExactly("São Tomé");
        assertThat(study.warnings()).isEmpty();
    }

    /** A study with these stages in periods.csv, and a demand of 100, 101 … in the stages labelled so. */
    private static StudyFiles study(String inPeriods, String inDemand) {
        var demand = new StringBuilder("stage,demand_mw");
        String[] labels = inDemand.split(" ", -1);
        for (int i = labels.length - 1; i >= 0; i--) {
            demand.append('\n').append(labels[i]).append(',').append(100 + i);
        }
        return StudyFiles.smallest()
                .with("periods.csv", "stage,hours\n" + inPeriods.replace(" ", ",1\n") + ",1")
                .with("areas/A/demand.csv", demand.toString());
    }

    private static List<Double> demands(StudyFiles files) {
        Series demand = files.read().areas().get(0).demandMw();
        return IntStream.range(0, 3).mapToObj(demand::at).toList();
    }
}
