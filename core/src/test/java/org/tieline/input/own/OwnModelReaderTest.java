package org.tieline.input.own;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.api.InputException;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import org.tieline.input.write.StudyWriter;
import org.tieline.solver.lp.GeneralProgram;
import org.tieline.testing.Tables;
import org.tieline.text.Language;
import org.tieline.text.Text;

class OwnModelReaderTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    private static final String LP = """
            Minimize
             cost: 2 g + 5
            Subject To
             power: g + x + y = 4
            Bounds
             g <= 3
             x free
             y free
            End
            """;

    private static final String MPS = """
            NAME
            ROWS
             N cost
             E power
            COLUMNS
             g cost 2 power 1
             x power 1
             y power 1
            RHS
             b power 4 cost -5
            BOUNDS
             UP b g 3
             FR b x
             FR b y
            ENDATA
            """;

    @TempDir
    Path scratch;

    private Path study;
    private Path area;

    @BeforeEach
    void writePublicTables() {
        study = new Tables()
                .table("periods", "stage,block,hours", "t1,peak,1", "t1,base,1")
                .table("areas", "name,transit", "A,", "Hub,yes")
                .table("links", "name,from,to,max_mw", "L,A,Hub,10")
                .table("areas/A/border", "stage,block,variable", "t1,peak,x", "t1,base,y")
                .write(scratch.resolve("study"));
        area = study.resolve("areas/A");
    }

    private StudyReader.Contents read(String file, String text) throws IOException {
        Files.writeString(area.resolve(file), text);
        return StudyReader.readAll(StudyReader.open(study));
    }

    private static GeneralProgram program(StudyReader.Contents contents) {
        return OwnModel.of(contents.areas().get(0)).orElseThrow().program();
    }

    private static void assertIsTheModel(StudyReader.Contents contents, String plant) {
        GeneralProgram program = program(contents);
        assertThat(program.columns().names()).containsExactly(plant, "x", "y");
        assertThat(program.cost()).containsExactly(new double[] {2, 0, 0}, within(0.0));
        assertThat(program.constant()).isEqualTo(5);
        assertThat(program.columns().upper()).containsExactly(3, INF, INF);
        assertThat(program.a().value()).containsOnly(1);
        assertThat(contents.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"g", "inflow", "nancy", "gen", "name", "RHS", "p[1,a/b]", "São_João", "e1"})
    void anyNameIsOnlyAName(String name) throws IOException {
        assertIsTheModel(read("model.lp", LP.replace(" g ", " " + name + " ")), name);
        Files.delete(area.resolve("model.lp"));
        assertIsTheModel(read("model.mps", MPS.replace(" g ", " " + name + " ")), name);
    }

    @Test
    void readsFixedFormatWithSpacesInNamesAndBlankLines() throws IOException {
        assertIsTheModel(read("model.mps", """
                NAME          AN AREA
                ROWS
                 N  COST
                 E  POWER 1

                COLUMNS
                    GAS 1     COST                2.   POWER 1             1.
                    x         POWER 1             1.
                    y         POWER 1             1.
                RHS
                              POWER 1             4.   COST               -5.
                BOUNDS
                 UP BND       GAS 1               3.
                 FR BND       x
                 FR BND       y
                ENDATA
                """), "GAS 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"OBJSENSE\n    MAX\n", "OBJSENSE MAXIMIZE\n", "*SENSE:Maximize\n"})
    void aMaximisedObjectiveIsTheNegativeOfTheCost(String sense) throws IOException {
        String profit =
                MPS.replace("ROWS", sense + "ROWS").replace("cost 2", "cost -2").replace("-5", "5");
        assertIsTheModel(read("model.mps", profit), "g");
    }

    @Test
    void aSecondRowOfTypeNChangesNothing() throws IOException {
        String text = MPS.replace(" E power", " N other\n E power")
                .replace("x power 1", "x power 1 other 7")
                .replace("BOUNDS", " b other 9\nBOUNDS");
        assertIsTheModel(read("model.mps", text), "g");
    }

    @Test
    void readsWhatWindowsWrites() throws IOException {
        Files.writeString(area.resolve("MODEL.LP"), LP.replace("\n", "\r\n") + "\u001a", UTF_16);
        assertIsTheModel(StudyReader.readAll(StudyReader.open(study)), "g");
    }

    @Test
    void aRangeInAnLpFileKeepsBothSides() throws IOException {
        GeneralProgram program = program(read("model.lp", LP.replace("g + x + y = 4", "-1 <= g + x + y <= 4")));
        assertThat(program.rows().lower()).containsExactly(-1, -INF);
        assertThat(program.rows().upper()).containsExactly(INF, 4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lp  | End        | General\\n g\\nEnd        | integer, binary or semi-continuous variables: "g"
            lp  | End        | Binaries\\n g\\nEnd       | integer, binary or semi-continuous variables: "g"
            lp  | 2 g        | 2 g - u                   | unbounded: whatever the area imports, its cost falls without end as these variables move: "u"
            lp  | 2 g        | 2 g + [ g ^ 2 ] / 2       | line 2: a quadratic term
            lp  | 2 g        | 2,5 g                     | line 2: at ",5"
            lp  | 2 g        | 2 g + g                   | line 2: "g" is in the objective twice
            lp  | 2 g        | 2e30 g                    | not finite
            lp  | g + x      | g x                       | line 4: at "x"
            lp  | y = 4      | y + 1 = 4                 | A constant goes on the right side
            lp  | = 4        | = 4 g                     | line 4: the right side of a constraint must be one number
            lp  | g <= 3     | g <= -3                   | the lower limit of variable "g" is above its upper limit
            lp  | End        | ``                        | cut short
            lp  | Minimize   | Hello                     | line 1: at "Hello", expected Minimize or Maximize
            lp  | x          | X                         | border.csv, row 2, column variable: "x" is not a variable of model.lp: did you mean X?
            mps | UP b g 3   | BV b g                    | integer, binary or semi-continuous variables: "g"
            lp  | End        | End + g >= 1              | line 9: at "+", expected nothing more after End
            mps | UP b g     | UP b G                    | line 12: "G" is not a variable of the section COLUMNS
            mps | cost 2     | cost 2,5                  | line 6: "2,5" is not a number
            mps | x power    | x powr                    | line 7: "powr" is not a row
            mps | y power 1  | y power 1 power 2         | duplicate
            mps | ENDATA     | ``                        | cut short
            mps | ENDATA     | QUADOBJ\\n g g 1\\nENDATA | line 15: the section QUADOBJ is no part of a linear program
            mps | BOUNDS     | BOUNDZ                    | line 11: in the section RHS
            """)
    void aBadModelIsRefusedWithItsCause(String format, String old, String typed, String cause) {
        String text = (format.equals("lp") ? LP : MPS).replace(old, typed.replace("\\n", "\n"));
        assertThatThrownBy(() -> read("model." + format, text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("areas/A/")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stage,block,variable/t1,peak,x                     | no value for stage t1, block base
            stage,block,variable/t1,peak,x/t1,base,x           | "x" would be the import both of stage t1, block peak and of stage t1, block base
            stage,variable/t1,x                                | "x" would be the import both of
            stage,block,variable/t1,peak,x/t1,base,y/t1,base,g | row 3 is already for stage
            stage,block,variable/t1,peak,x/t2,base,y           | "t2" is not
            stage,block,bus,variable/t1,peak,B,x/t1,base,,y    | "B" is not a bus of "A"
            stage,block,river,variable/t1,peak,R,x/t1,base,,y  | "R" is not a river of "A"
            stage,block/t1,peak                                | variable
            """)
    void aBadBorderIsRefusedWithItsCause(String table, String cause) throws IOException {
        Files.writeString(area.resolve("border.csv"), table.replace('/', '\n'));
        assertThatThrownBy(() -> read("model.lp", LP))
                .hasMessageContaining("areas/A/border.csv")
                .hasMessageContaining(cause);
    }

    @Test
    void aModelNeedsItsBorderAndNoSecondModel() throws IOException {
        Files.delete(area.resolve("border.csv"));
        assertThatThrownBy(() -> read("model.lp", LP)).hasMessage("areas/A/border.csv: this file is missing.");
        assertThatThrownBy(() -> read("model.mps", MPS)).hasMessageContaining("Keep one of the two");
    }

    @Test
    void tablesBesideAModelAreStillRead() throws IOException {
        Files.writeString(area.resolve("demand.csv"), "stage,demand_mw\nt1,5\n");
        StudyReader.Contents contents = read("model.lp", LP);
        assertThat(OwnModel.of(contents.areas().get(0))).isEmpty();
        assertThat(Text.english(contents.warnings())).anyMatch(warning -> warning.contains("this model is ignored"));
    }

    @Test
    void warnsInPrivateOfAnImportThatCannotBeNegativeAndOfALostConstant() throws IOException {
        StudyReader.Contents contents = read("model.lp", LP.replace(" x free", "\\* constant term = 12 *\\"));
        assertThat(String.join("\n", Text.english(contents.warnings()))).contains("cannot export", "the constant 12");
        assertThat(contents.publicWarnings()).isEmpty();
    }

    @Test
    void aModelSurvivesEveryCopyButAWorkbook() throws IOException {
        StudyReader.Contents contents = read("model.lp", LP);
        StudySource source = StudyReader.open(study);
        for (String name : List.of("copy", "copy.zip")) {
            StudyWriter.write(source, contents, scratch.resolve(name), false, Language.EN);
            assertIsTheModel(StudyReader.readAll(StudyReader.open(scratch.resolve(name))), "g");
        }
        assertThatThrownBy(() -> StudyWriter.write(source, contents, scratch.resolve("copy.xlsx"), false, Language.EN))
                .hasMessageContaining("a workbook cannot hold areas/A/model.lp");
        assertThat(scratch.resolve("copy.xlsx")).doesNotExist();

        StudySource shared = StudyReader.open("study", StudyWriter.publicZip(source));
        assertThat(shared.hasArea("A")).isFalse();
        for (byte[] upload : List.of(StudyWriter.areaZip(source, "A"), StudyWriter.zip(source, contents), bareZip())) {
            assertIsTheModel(StudyReader.readAll(shared.withArea("A", StudyReader.open("A", upload))), "g");
        }
    }

    private byte[] bareZip() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (String name : List.of("model.lp", "border.csv")) {
                zip.putNextEntry(new ZipEntry(name));
                Files.copy(area.resolve(name), zip);
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"model.lp", "model.mps"})
    void aDamagedModelIsReadOrRefusedAsBadInput(String file) throws IOException {
        var random = new Random(1);
        List<String> pieces = List.of(
                "", " ", "\n", "-", ":", "<", "=", "0", "1e30", "1e999", "inf", "$", "\\", "*", "'", "[", "\0", "g",
                "End");
        int refused = 0;
        int tries = Integer.getInteger("mutations", 100);
        for (int k = 0; k < tries; k++) {
            var text = new StringBuilder(file.endsWith("lp") ? LP : MPS);
            for (int edit = 0; edit <= k % 3; edit++) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
            }
            try {
                assertThat(program(read(file, text.toString())).columns().names())
                        .contains("x", "y");
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, tries - 1);
    }
}
