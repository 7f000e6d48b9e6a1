package org.tieline.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.area.hydro.Rivers;
import org.tieline.area.thermal.ThermalPlants;
import org.tieline.input.StudyFiles;
import org.tieline.input.read.StudyReader.Contents;
import org.tieline.text.Text;

class NumberReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1234.5       | 1234.5
            1234,5       | 1234.5
            1,234.5      | 1234.5
            1.234,5      | 1234.5
            1 234,5      | 1234.5
            1'234.5      | 1234.5
            1,234,567    | 1234567
            1.234.567    | 1234567
            12,34,567    | 1234567
            0,125        | 0.125
            1234,567     | 1234.567
            .5           | 0.5
            +5           | 5
            ４５０００   | 45000
            －４．５     | -4.5
            −5           | -5
            (5,5)        | -5.5
            1e3          | 1000
            1,234E+02    | 123.4
            1.234E+02    | 123.4
            $45.50       | 45.5
            -$45.50      | -45.5
            R$ 1.045,50  | 1045.5
            45,5 €       | 45.5
            USD 45       | 45
            """)
    void readsWhatCanBeOnlyOneNumber(String typed, double value) {
        assertThat(cost(thermal("\t", "200", typed).read())).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,23,4",
                "1.2.3",
                "1,234,56",
                "12 34",
                "--5",
                "5-",
                "0x10",
                "1d",
                "45k",
                "M$45",
                "45%",
                "-",
                "1e999",
                "Infinity"
            })
    void refusesWhatIsNoAmount(String typed) {
        assertThat(thermal("\t", "200", typed).problems())
                .singleElement()
                .asString()
                .startsWith("areas/A/thermal.csv, row 2, column cost_per_mwh (Gas): \"" + typed + "\" is ");
    }

    @ParameterizedTest(name = "{0}: {2} beside {1}, with {3} in another file, is {4}")
    @CsvSource(delimiter = '|', textBlock = """
            # by the file's other numbers
            ;   | 200.5 | 1,234 | 100,5 | 1234
            ,   | 200,5 | 1,234 | 100.5 | 1.234
            ,   | 200,5 | 1.234 | 100.5 | 1234
            # then by the study's other files
            ;   | 200   | 1,234 | 100.5 | 1234
            ,   | 200   | 1,234 | 100,5 | 1.234
            tab | 200   | 1,234 | 100,5 | 1.234
            tab | 200   | 1,234 | 100.5 | 1234
            tab | 200   | 1.234 | 100,5 | 1234
            # then by the separator
            ;   | 200   | 1,234 | 100   | 1.234
            ;   | 200   | 1.234 | 100   | 1234
            ,   | 200   | 1,234 | 100   | 1234
            ,   | 200   | 1.234 | 100   | 1.234
            tab | 200   | 1.234 | 100   | 1.234
            """)
    void settlesWhatCouldBeTwo(String name, String neighbour, String typed, String elsewhere, double value) {
        String separator = name.equals("tab") ? "\t" : name;
        Contents study = thermal(separator, neighbour, typed)
                .with("areas/A/demand.csv", "stage" + separator + "demand_mw\nt1" + separator + '"' + elsewhere + '"')
                .read();
        assertThat(cost(study)).isEqualTo(value);
        assertThat(study.warnings()).isEmpty();
    }

    @Test
    void refusesWhereNothingSettlesIt() {
        assertThat(thermal("\t", "200", "1,234").problems())
                .containsExactly(
                        "areas/A/thermal.csv, row 2, column cost_per_mwh (Gas): \"1,234\" is ambiguous: it may be"
                                + " 1.234 or 1234, and no other number settles which. Write 1234 for thousands, or 1,2340 for decimals.");
    }

    @Test
    void refusesWhereTheTableContradictsItself() {
        assertThat(StudyFiles.smallest()
                        .with("areas/A/thermal.csv", "name;max_mw;cost_per_mwh\nGas;200,5;1,234\nOil;20.5;90")
                        .problems())
                .singleElement()
                .asString()
                .contains("this table mixes decimal points and commas");
    }

    @Test
    void warnsWhereFilesOfAnotherKindOverruleTheSeparator() {
        Contents study = thermal(";", "200", "1,234")
                .with("periods.csv", "stage,hours\nt1,1.5")
                .read();
        assertThat(cost(study)).isEqualTo(1234);
        assertThat(Text.english(study.warnings()))
                .singleElement()
                .asString()
                .contains("row 2, column cost_per_mwh", "so as 1234");
    }

    @Test
    void aPlainFileKeepsItsMeaningBesideDecimalCommas() {
        assertThat(cost(thermal(",", "200", "1.234")
                        .with("areas/A/demand.csv", "stage;demand_mw\nt1;100,5")
                        .read()))
                .isEqualTo(1.234);
    }

    @Test
    void filesSavedAlikeCountBeforeOthers() {
        assertThat(cost(thermal(";", "200", "1,234")
                        .with("periods.csv", "stage,hours\nt1,1.5")
                        .with("areas/A/demand.csv", "stage;demand_mw\nt1;100,5")
                        .read()))
                .isEqualTo(1.234);
    }

    @Test
    void namesAndRemarksSayNothingOfNumbers() {
        assertThat(cost(StudyFiles.smallest()
                        .with("areas/A/thermal.csv", "name;max_mw;cost_per_mwh;notes\n1.5;200;1,234;2.5")
                        .read()))
                .isEqualTo(1.234);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2%", "2 %", "2,0%", "2.000%", "0,02"})
    void takesAShareAsAPercentage(String typed) {
        Contents study = StudyFiles.centralAmerica()
                .with("links.csv", "name;from;to;max_mw;loss\nL;GU;ES;200 MW;" + typed)
                .with("study.csv", "setting;value\nDiscount rate;" + typed)
                .read();
        assertThat(study.grid().links().get(0).loss().at(0)).isEqualTo(0.02);
        assertThat(study.grid().links().get(0).maxMw().at(0)).isEqualTo(200);
        assertThat(study.grid().settings().discountRate()).isEqualTo(0.02);
    }

    @ParameterizedTest
    @CsvSource({
        "yes,true",
        "Sí,true",
        "si,true",
        "SIM,true",
        "TRUE,true",
        "VERDADERO,true",
        "1,true",
        "No,false",
        "não,false",
        "FALSO,false",
        "0,false"
    })
    void takesYesAndNoInThreeLanguages(String typed, boolean pondage) {
        Contents study = StudyFiles.smallest()
                .with("areas/A/hydro.csv", "name,pondage\nWeir," + typed)
                .read();
        assertThat(study.areas().get(0).get(Rivers.class).list().get(0).pondage())
                .isEqualTo(pondage);
    }

    private static StudyFiles thermal(String separator, String max, String cost) {
        return StudyFiles.smallest()
                .with("study.csv", "setting,value\ndeficit_cost_per_mwh,9000")
                .with(
                        "areas/A/thermal.csv",
                        ("name|max_mw|cost_per_mwh\nGas|\"" + max + "\"|\"" + cost + "\"").replace("|", separator));
    }

    private static double cost(Contents study) {
        return study.areas()
                .get(0)
                .get(ThermalPlants.class)
                .list()
                .get(0)
                .cost()
                .at(0);
    }
}
