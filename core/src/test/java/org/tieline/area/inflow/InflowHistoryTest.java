package org.tieline.area.inflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tieline.area.hydro.Rivers;
import org.tieline.input.StudyFiles;
import org.tieline.input.read.StudyReader.Contents;
import org.tieline.text.Text;

public class InflowHistoryTest {
    private static final String HISTORY = "areas/A/history.csv";

    /**
     * <pre>
     * t1        t2          t3
     * inflows ─ wet (1990) ─ wet
     *         │            └ late (no year of its own)
     *         └ dry (1991) ─ dry
     * </pre>
     */
    public static StudyFiles study() {
        return StudyFiles.smallest()
                .with("periods.csv", "stage,hours\nt1,1\nt2,1\nt3,1")
                .with(
                        "scenarios.csv",
                        "name,probability,parent,from_stage,year\nwet,0.25,,t2,1990\ndry,0.5,wet,t2,1991\nlate,0.25,wet,t3,")
                .with("areas/A/demand.csv", "stage,demand_mw\nt1,100\nt2,100\nt3,100")
                .with("areas/A/hydro.csv", "name\nLake")
                .with("areas/A/inflows.csv", "stage,scenario,Lake\nt1,,1\nt2,,2\nt3,,3")
                .with(
                        HISTORY,
                        "year,stage,lake\n1990,t1,91\n1990,t2,92\n1990,t3,93\n1991,t1,11\n1991,t2,12\n1991,t3,13\n");
    }

    @Test
    void aYearHoldsFromItsStageOnAndPassesToChildren() {
        assertThat(inflows(study().read())).containsExactly(1.0, 92.0, 93.0, 12.0, 13.0, 93.0);
        assertThat(study().read().warnings()).isEmpty();
    }

    @Test
    void aScenariosOwnRowsOverrideItsYear() {
        Contents study =
                study().edit("areas/A/inflows.csv", text -> text + "\nt3,dry,0").read();
        assertThat(inflows(study)).containsExactly(1.0, 92.0, 93.0, 12.0, 0.0, 93.0);
    }

    @Test
    void aMissingYearIsNamed() {
        assertThat(study().edit("scenarios.csv", text -> text.replace("1991", "1953"))
                        .problems())
                .containsExactly(
                        "areas/A/history.csv: no rows for year 1953, which scenario \"dry\" asks for from stage t2"
                                + " on. Its years run from 1990 to 1991.");
    }

    @Test
    void aMissingStageIsNamedOnlyWhereItIsNeeded() {
        assertThat(study().edit(HISTORY, text -> text.replaceAll("1991,t[13].*\n", ""))
                        .problems())
                .singleElement()
                .asString()
                .startsWith("areas/A/history.csv: no row for year 1991 and stage t3, which scenario \"dry\" asks for");
    }

    @Test
    void aRepeatedRowAndAColumnOfNoRiverAreErrors() {
        assertThat(study().edit(HISTORY, text -> text.replace("lake", "lake,Lago") + "1990,t2,5")
                        .problems())
                .satisfiesExactly(
                        problem -> assertThat(problem).contains("row 1, column Lago", "not a row of hydro.csv"),
                        problem -> assertThat(problem).contains("row 8, column year: row 3 is already for year 1990"));
    }

    @Test
    void warnsWhereAYearSilentlyWouldNotApply() {
        assertThat(Text.english(study().without(HISTORY).read().warnings()))
                .singleElement()
                .asString()
                .contains(HISTORY, "keeps the inflows of inflows.csv");
        Contents blank = study().edit(HISTORY, text -> text.replace("92", "")).read();
        assertThat(inflows(blank)).startsWith(1.0, 2.0);
        assertThat(Text.english(blank.warnings()))
                .singleElement()
                .asString()
                .contains("row 3, column lake", "year 1990");
    }

    @Test
    void aHistoryMayCoverMoreStagesThanTheStudy() {
        assertThat(Text.english(study().edit(HISTORY, text -> text + "1990,t4,94")
                        .read()
                        .warnings()))
                .singleElement()
                .asString()
                .contains("row 8, column stage", "\"t4\" is not a stage");
    }

    private static List<Double> inflows(Contents study) {
        return IntStream.range(0, study.grid().timeline().size())
                .mapToObj(study.areas().get(0).get(Rivers.class).list().get(0).inflowM3s()::at)
                .toList();
    }
}
