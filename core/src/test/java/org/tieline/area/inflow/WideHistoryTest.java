package org.tieline.area.inflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.util.DoubleComparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.area.hydro.Rivers;
import org.tieline.input.StudyFiles;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import org.tieline.input.write.StudyWriter;
import org.tieline.model.study.Series;
import org.tieline.scenarios.ScenarioMaker;
import org.tieline.text.Text;

/** Lake's inflow spells its month: 9011 is November 1990. The study runs from November to January, on year 1990. */
public class WideHistoryTest {
    public static final String HISTORY = "areas/A/history.csv";
    private static final String ENGLISH = "year,name,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec";

    public static StudyFiles study() {
        return study("2027-11", "2027-12", "2028-01");
    }

    private static StudyFiles study(String... stages) {
        String rows = String.join(",1\n", stages) + ",1";
        return StudyFiles.smallest()
                .with("periods.csv", "stage,hours\n" + rows)
                .with("scenarios.csv", "name,probability,year\nonly,1,1990")
                .with("areas/A/demand.csv", "stage,demand_mw\n" + String.join(",100\n", stages) + ",100")
                .with("areas/A/hydro.csv", "name\nLake")
                .with("areas/A/inflows.csv", "stage,Lake\n" + rows)
                .with(HISTORY, ENGLISH + year(90) + year(91) + year(92));
    }

    private static String year(int year) {
        return IntStream.rangeClosed(1, 12)
                .mapToObj(month -> "," + (100 * year + month))
                .collect(Collectors.joining("", "\n19" + year + ",Lake", ""));
    }

    private static List<Double> inflows(StudyReader.Contents study) {
        Series lake = study.areas().get(0).get(Rivers.class).list().get(0).inflowM3s();
        return List.of(lake.at(0), lake.at(1), lake.at(2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ENGLISH,
                "year,name,enero,febrero,marzo,abril,mayo,junio,julio,agosto,setiembre,octubre,noviembre,diciembre",
                "year,name,JAN,FEV,Março,ABR,MAI,JUN,JUL,AGO,SET,OUT,NOV,DEZ"
            })
    void aYearRunsOnIntoTheNext(String header) {
        var read = study().edit(HISTORY, text -> text.replace(ENGLISH, header)).read();
        assertThat(inflows(read)).containsExactly(9011.0, 9012.0, 9101.0);
        assertThat(read.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Nov-27 Dec-27 Jan-28", "noviembre diciembre enero", "01/11/2027 01/12/2027 01/01/2028"})
    void stagesAreMonthsInAnyUsualSpelling(String stages) {
        assertThat(inflows(study(stages.split(" ")).read())).containsExactly(9011.0, 9012.0, 9101.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"t1 t2 t3", "2027-11-01 2027-11-08 2027-11-15", "2027-12 2027-11 2028-01"})
    void otherStagesAreRefused(String stages) {
        assertThat(study(stages.split(" ")).problems())
                .singleElement()
                .asString()
                .contains(HISTORY, "must be calendar months");
    }

    @Test
    void aYearThatRunsOutIsLeftOutOfATreeAndRefusedInAScenario() {
        ScenarioMaker.Tree tree = ScenarioMaker.make(study().source(), List.of(), null, 1);
        assertThat(tree.years()).containsExactly("1990", "1991");
        assertThat(Text.english(tree.warnings()))
                .singleElement()
                .asString()
                .contains("left out", "1992", "no January of 1993");
        assertThat(study().edit("scenarios.csv", text -> text.replace("1990", "1992"))
                        .problems())
                .singleElement()
                .asString()
                .contains("no January of 1993");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            9012       | x          | row 2, column Dec
            1991,Lake  | 1990,Lake  | row 2 is already for year 1990
            1992,Lake  | 1992,Lago  | row 4, column name
            Feb        | Total      | there is no column for February
            Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec | May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Jan,Feb,Mar,Apr | hydrological year
            """)
    void aMistakeIsNamedWhereItWasTyped(String right, String wrong, String message) {
        assertThat(study().edit(HISTORY, text -> text.replace(right, wrong)).problems())
                .anyMatch(problem -> problem.startsWith(HISTORY) && problem.contains(message));
    }

    /** 1 m³/s is 2.592 hm³ in 30 days, and 2.6784 hm³ in 31. */
    @ParameterizedTest
    @ValueSource(strings = {"title", "headings", "row", "column"})
    void aVolumeIsSpreadOverItsMonthWhereverItsUnitStands(String place) {
        StudySource source = study().edit(HISTORY, text -> switch (place) {
                    case "title" -> "Aportes en hm³\n" + text;
                    case "headings" -> text.replaceAll(",([A-Z][a-z]{2})\\b", ",$1 (hm3)");
                    case "row" -> text.replace("Dec", "Dec\n," + ",hm³".repeat(12));
                    default -> text.replace("name", "name,Unidad").replace("Lake", "Lake,hm3");
                })
                .source();
        StudyReader.Contents read = StudyReader.readAll(source);
        assertThat(inflows(read))
                .usingElementComparator(new DoubleComparator(1e-9))
                .containsExactly(9011 / 2.592, 9012 / 2.6784, 9101 / 2.6784);
        assertThat(inflows(StudyFiles.read(StudyWriter.zip(source, read)))).isEqualTo(inflows(read));
    }

    @Test
    void aUnitOfSomethingElseIsRefused() {
        assertThat(study().edit(HISTORY, text -> text.replace("Jan", "Jan (GWh)"))
                        .problems())
                .singleElement()
                .asString()
                .contains("\"GWh\" is not a unit of inflow");
    }

    @Test
    void aNameMayBeGivenOnceAndAStatisticNeedsNone() {
        var read = study().edit(
                        HISTORY,
                        text -> text.replace("year,name", "Año,Embalse").replaceAll("(199[12]),Lake", "$1,")
                                + "\nPromedio," + ",1".repeat(12))
                .read();
        assertThat(inflows(read)).containsExactly(9011.0, 9012.0, 9101.0);
        assertThat(Text.english(read.warnings())).anyMatch(warning -> warning.contains("\"Promedio\" is not a year"));
    }

    @Test
    void itMeansTheSameAfterAnUpload() {
        StudySource source = study().edit(
                        HISTORY, text -> text.replace(',', ';').replace("9012", "90,5"))
                .source();
        byte[] upload = StudyWriter.zip(source, StudyReader.readAll(source));
        assertThat(inflows(StudyFiles.read(upload))).containsExactly(9011.0, 90.5, 9101.0);
    }
}
