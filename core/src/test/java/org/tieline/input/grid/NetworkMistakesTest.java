package org.tieline.input.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.input.NetworkStudy;
import org.tieline.input.StudyFiles;
import org.tieline.input.schema.Limits;
import org.tieline.text.Text;

/** One mistake in the network's tables gives one message, with its place and its remedy. */
class NetworkMistakesTest {
    /** The study with one piece of a file replaced. A slash stands for a new line. */
    private static StudyFiles changed(String file, String piece, String replacement) {
        StudyFiles study = NetworkStudy.files();
        String old = piece.replace('/', '\n');
        assertThat(study.text(file)).contains(old);
        return study.edit(file, text -> text.replace(old, replacement.replace('/', '\n')));
    }

    @ParameterizedTest(name = "{0}: {2}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            buses.csv | City,A | ,A | buses.csv, row 3, column name | a value is required
            buses.csv | City,A | City, | buses.csv, row 3, column area | a value is required
            buses.csv | City,A | Hill,B | buses.csv, row 3, column name | is already the name of row 2
            buses.csv | City,A | City,Z | buses.csv, row 3, column area | "Z" is not an area of areas.csv
            buses.csv | City,A | City,A/B,A | buses.csv, row 4, column name | the name of another area
            buses.csv | City,A | City,A/Hub,A | buses.csv, row 4, column name | the name of another area
            buses.csv | name,area | name,whose | buses.csv, row 1, column area | this column is missing
            links.csv | Hill,B, | A,B, | links.csv, row 3, column from | must name a bus. Use one of: Hill, City
            links.csv | Hill,B, | Hilll,B, | links.csv, row 3, column from | did you mean Hill?
            links.csv | Hill,B, | Hill,, | links.csv, row 3, column to | a value is required
            links.csv | Hill,B, | Hill,Hill, | links.csv, row 3, column to | where it starts
            links.csv | 60,0.1 | 60,0 | links.csv, row 2, column reactance | cannot be 0
            links.csv | 60,0.1 | 60,low | links.csv, row 2, column reactance | is not a number
            links.csv | reactance/Hill-City,Hill,City,60,0.1 | reactance,loss/Hill-City,Hill,City,60,0.1,0.02 | links.csv, row 2, column loss | both a reactance and a loss
            links.csv | Spur | Name | corridors.csv, row 1, column name | Rename the link
            links.csv | Spur | max_mw | corridors.csv, row 1, column max_mw | Rename the link
            series.csv | Lempa.min_m3s/t2,80,8 | Hill-B.loss/t2,80,0.1 | series.csv, row 2, column Hill-B.loss | both a reactance and a loss
            series.csv | Lempa.min_m3s | Hill-B.reactance | series.csv, row 1, column Hill-B.reactance | that can change over time
            series.csv | 80,8 | 80,600 | series.csv, row 2, column Lempa.min_m3s | is above its max_m3s 500 in
            series.csv | 80,8 | -80,8 | series.csv, row 2, column Border.max_mw | 0 or more
            links.csv | Spur | Border | series.csv, row 1, column Border.max_mw | two tables have an asset of this name
            corridors.csv | B-City | B-Cty | corridors.csv, row 1, column B-Cty | did you mean B-City?
            corridors.csv | B-City | hill-b | corridors.csv, row 1, column hill-b | there twice
            corridors.csv | B-City | max_revers_mw | corridors.csv, row 1, column max_revers_mw | max_reverse_mw
            corridors.csv | 120,1 | 120,all | corridors.csv, row 2, column Hill-B | is not a number
            corridors.csv | 120,1 | ,1 | corridors.csv, row 2, column max_mw | a value is required
            corridors.csv | -1 | -1/Border,5,1, | corridors.csv, row 3, column name | is already the name of row 2
            corridors.csv | B-City/Border,120,1,-1 | from_stage/Border,120,1,t9 | corridors.csv, row 2, column from_stage | t9
            rivers.csv | 5,500 | 5,500/,A,B,0,9 | rivers.csv, row 3, column name | a value is required
            rivers.csv | A,B | A,A | rivers.csv, row 2, column to | use the column downstream
            rivers.csv | A,B | A,Hub | rivers.csv, row 2, column to | is a transit area
            rivers.csv | A,B | Hill,B | rivers.csv, row 2, column from | is not an area of areas.csv
            rivers.csv | 5,500 | 5, | rivers.csv, row 2, column max_m3s | a value is required
            rivers.csv | 5,500 | 600,500 | rivers.csv, row 2, column min_m3s | is above its max_m3s
            rivers.csv | 5,500 | 5,500/Back,B,A,0,9 | rivers.csv, row 3, column to | come back to it
            areas/A/hydro.csv | Fork,Lempa,, | Fork,,,/Lempa,,, | areas/A/hydro.csv, row 4, column name | leaves this area. Rename the row
            areas/A/hydro.csv | Fork,Lempa | Fork,Lenpa | areas/A/hydro.csv, row 3, column downstream | did you mean Lempa?
            areas/B/hydro.csv | Lempa | Weir | areas/B/hydro.csv | a row of that name must receive its water
            areas/A/hydro.csv | 1,Hill | 1, | areas/A/hydro.csv, row 2, column bus | Use one of: City, Hill
            areas/A/thermal.csv | 90,City | 90, | areas/A/thermal.csv, row 3, column bus | a bus is required
            areas/A/thermal.csv | 90,City | 90,Cty | areas/A/thermal.csv, row 3, column bus | did you mean City?
            areas/A/thermal.csv | 90,City | 90,Yard | areas/A/thermal.csv, row 3, column bus | belongs to "Hub", not to "A"
            areas/B/thermal.csv | mwh/Gas,300,50 | mwh,bus/Gas,300,50,Port | areas/B/thermal.csv, row 2, column bus | buses.csv has none for "B"
            areas/A/loads.csv | Hill,1 | Port,1 | areas/A/loads.csv, row 2, column name | is not a bus of "A"
            areas/A/loads.csv | Hill,1 | Hill,1/Hill,1 | areas/A/loads.csv, row 3, column name | is already the name of row 2
            areas/A/loads.csv | Hill,1 | Hill,1/hill,1 | areas/A/loads.csv, row 3, column name | Keep one of the two
            areas/A/loads.csv | Hill,1 | Hill, | areas/A/loads.csv, row 2, column share | a value is required
            areas/A/loads.csv | Hill,1 | Hill,-2 | areas/A/loads.csv | add up to 0 in
            areas/A/loads.csv | Hill,1 | Hill,-5 | areas/A/loads.csv | their sum must be above 0
            areas/A/series.csv | t2,3 | t2,-1 | areas/A/series.csv, row 2, column City.share | add up to 0 in
            """)
    void isRefused(String file, String piece, String replacement, String place, String words) {
        assertThat(changed(file, piece, replacement).problems())
                .singleElement()
                .asString()
                .startsWith(place)
                .contains(words);
    }

    @ParameterizedTest(name = "{0}: {2}")
    @CsvSource(delimiter = '|', textBlock = """
            buses.csv | City,A | City,A/Isle,A | buses.csv, row 4, column name | no link reaches "Isle"
            corridors.csv | 1,-1 | 1,-1/Total,120,1,-1 | corridors.csv, row 3, column name | is read as a corridor of its own
            corridors.csv | 1,-1 | 0, | corridors.csv, row 2, column name | has no link
            areas/A/hydro.csv | Fork,Lempa | Fork, | areas/A/hydro.csv | nothing flows into the river "Lempa"
            series.csv | Lempa.min_m3s/t2,80,8 | Hill-B.availability/t2,80,0.5 | links.csv, row 3, column reactance | holds back the whole grid
            """)
    void isWarnedOf(String file, String piece, String replacement, String place, String words) {
        assertThat(Text.english(changed(file, piece, replacement).read().warnings()))
                .singleElement()
                .asString()
                .startsWith(place)
                .contains(words);
    }

    @Test
    void severalBusesNeedLoads() {
        assertThat(NetworkStudy.files()
                        .without("areas/A/loads")
                        .without("areas/A/series")
                        .problems())
                .singleElement()
                .asString()
                .startsWith("areas/A/loads.csv")
                .contains("must spread its demand");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            renewables | name,max_mw/Sun,5
            batteries  | name,max_mw,max_mwh/Cell,5,20
            channels   | name,from,pump_mw_per_m3s/Pump,Dam,1
            """)
    void whateverMakesOrDrawsPowerNeedsABus(String table, String rows) {
        String file = "areas/A/" + table + ".csv";
        assertThat(NetworkStudy.files().with(file, rows.replace('/', '\n')).problems())
                .singleElement()
                .asString()
                .startsWith(file + ", row 2, column bus");
    }

    @Test
    void aLinkNamedAsAColumnInAnotherLanguageIsNotTakenForIt() {
        assertThat(changed("links.csv", "Spur", "Fin")
                        .with("periods.csv", "stage,hours\nt1,10\n1,10\nt2,10")
                        .with("corridors.csv", "name,max_mw,Hill-B,Fin\nBorder,120,1,1")
                        .problems())
                .anyMatch(problem -> problem.contains("the corridors' own to_stage, or the link \"Fin\""));
    }

    @Test
    void aCircleOfRiversIsFoundWhateverTheOrderOfItsRows() {
        var study = new StudyFiles()
                .with("study.csv", "setting,value\nformat,2")
                .with("periods.csv", "stage,hours\nt1,1")
                .with("areas.csv", "name\nA\nB\nC\nD")
                .with("rivers.csv", "name,from,to,max_m3s\nAB,A,B,1\nCD,C,D,1\nAD,A,D,1\nBC,B,C,1\nDA,D,A,1");
        assertThat(study.problems())
                .filteredOn(problem -> problem.startsWith("rivers.csv"))
                .singleElement()
                .asString()
                .startsWith("rivers.csv, row 6, column to");
    }

    @Test
    void eachTableHasALimit() {
        assertTooMany("buses", "name,area", Limits.BUSES, k -> "B" + k + ",A");
        assertTooMany("links", "name,from,to,max_mw,reactance", Limits.LOAD_FLOW_LINKS, k -> "L" + k + ",Hill,B,1,1");
        assertTooMany("corridors", "name,max_mw", Limits.CORRIDORS, k -> "C" + k + ",1");
        assertTooMany("rivers", "name,from,to,max_m3s", Limits.RIVERS, k -> "R" + k + ",A,B,1");
    }

    private static void assertTooMany(String table, String header, int limit, IntFunction<String> row) {
        String rows = IntStream.rangeClosed(0, limit).mapToObj(row).collect(Collectors.joining("\n"));
        assertThat(NetworkStudy.files()
                        .with(table + ".csv", header + "\n" + rows)
                        .problems())
                .singleElement()
                .asString()
                .startsWith(table + ".csv: it has more than " + Limits.count(limit) + " " + table);
    }
}
