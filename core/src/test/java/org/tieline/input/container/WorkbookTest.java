package org.tieline.input.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.api.InputException;
import org.tieline.area.deficit.DeficitTiers;
import org.tieline.area.hydro.Rivers;
import org.tieline.area.renewable.RenewablePlants;
import org.tieline.area.thermal.ThermalPlants;
import org.tieline.input.StudyFiles;
import org.tieline.input.WorkbookBuilder;
import org.tieline.input.read.StudyReader.Contents;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Stage;
import org.tieline.text.Text;

class WorkbookTest {
    private static final String DEMAND = "stage,demand_mw\nt1,100";

    /** It has titles, formulas, merged cells, dates for stages, rounded formats and both ways to hold area tables. */
    @Test
    void readsAWorkbookSavedByLibreOffice() {
        Contents study = StudyFiles.read(Path.of("src/test/resources/org/tieline/input/container/libreoffice.xlsx"));
        assertThat(StudyFiles.cost(study)).isCloseTo(StudyFiles.CENTRAL_AMERICA_COST, within(0.01));
        assertThat(study.areas().get(1).get(Rivers.class).list().get(0).name()).isEqualTo("Cerrón");
        assertThat(study.grid().timeline().stages())
                .extracting(Stage::label)
                .containsExactly("2027-01", "2027-02", "2027-03");
        assertThat(study.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Costa Rica demand",
                "costa rica_Demand",
                "Costa Rica.demand",
                "Costa Rica - demand",
                "demand Costa Rica",
                "Demand (Costa Rica)",
                "Costa Rica demands",
                "Demanda Costa Rica",
                "COSTA  RICA_Demanda ",
                "carga (Costa Rica)",
                "CostaRica demand",
                "Costa_Rica_demand",
                "CostaRicaDemand",
                "Cósta Rica, demanda"
            })
    void findsAnAreasOwnSheet(String name) {
        Contents study = StudyFiles.read(WorkbookBuilder.ofAreas("Costa Rica")
                .with(name, DEMAND)
                .with("Sheet3", "")
                .bytes());
        assertThat(study.areas().get(0).demandMw().at(0)).isEqualTo(100);
        assertThat(study.warnings()).isEmpty();
    }

    @Test
    void readsDateCellsAcrossTheColumnsAndVolumesFormattedAsPercentages() {
        var book = new WorkbookBuilder()
                .with("periods", "stage,hours\n2027-01,744\n2027-02,672")
                .with("areas", "name\nA");
        Worksheet demand = book.sheet("A demand", "stage\nDemand (GWh),74.4,134.4");
        for (int month = 1; month <= 2; month++) {
            demand.value(0, month, LocalDate.of(2027, month, 1));
            demand.style(0, month).format("mmm-yy").set();
        }
        book.sheet("A hydro", "name,max_hm3,Initial (%)\nLake,400,0.75")
                .style(1, 2)
                .format("0%")
                .set();
        AreaData area = StudyFiles.read(book.bytes()).areas().get(0);
        assertThat(List.of(area.demandMw().at(0), area.demandMw().at(1))).containsExactly(100.0, 200.0);
        assertThat(area.get(Rivers.class).list().get(0).reservoir().initialHm3())
                .isEqualTo(300);
    }

    @Test
    void areasThatDifferOnlyInAnAccentAreNotMixedUp() {
        Contents study = StudyFiles.read(WorkbookBuilder.ofAreas("Pará", "Para")
                .with("Para demand", "stage,demand_mw\nt1,1")
                .with("Pará demand", "stage,demand_mw\nt1,2")
                .bytes());
        assertThat(study.areas()).extracting(area -> area.demandMw().at(0)).containsExactly(2.0, 1.0);
    }

    @Test
    void aTableInOtherWordsThatIsOfNoAreaSaysSo() {
        assertThat(Text.english(StudyFiles.read(WorkbookBuilder.ofAreas("A")
                                .with("A demand", DEMAND)
                                .with("Térmicas", "name,max_mw,cost_per_mwh\nGas,1,1")
                                .bytes())
                        .warnings()))
                .singleElement()
                .asString()
                .contains("sheet Térmicas: this sheet is of no area");
    }

    @Test
    void splitsSheetsByTheirAreaColumn() {
        Contents study = StudyFiles.read(WorkbookBuilder.ofAreas("A", "B")
                .with("links", "name,from,to,max_mw\nAB,A,B,10")
                .with("demand", "stage,Área,demand_mw\nt1,A,100\nt1,b ,200")
                .with("hydro", "area,name\nA,Lake\nB,Dam")
                .with("inflows", "area,stage,Lake,Dam\nA,t1,5,\nB,t1,,6")
                .with("series", "area,stage,AB.max_mw,Dam.max_spill_m3s\n,t1,7,\nB,t1,,8")
                .bytes());
        assertThat(study.areas()).extracting(area -> area.demandMw().at(0)).containsExactly(100.0, 200.0);
        assertThat(study.areas())
                .extracting(
                        area -> area.get(Rivers.class).list().get(0).inflowM3s().at(0))
                .containsExactly(5.0, 6.0);
        assertThat(study.areas()
                        .get(1)
                        .get(Rivers.class)
                        .list()
                        .get(0)
                        .maxSpillM3s()
                        .at(0))
                .isEqualTo(8);
        assertThat(study.grid().links().get(0).maxMw().at(0)).isEqualTo(7);
        assertThat(study.warnings()).isEmpty();
    }

    @Test
    void anAreasFolderMayHoldOneWorkbook() {
        StudyFiles files = StudyFiles.centralAmerica();
        var book = new WorkbookBuilder();
        List.of("demand", "thermal", "hydro", "inflows")
                .forEach(table -> book.with(table, files.text("areas/ES/" + table + ".csv")));
        Contents study = files.without("areas/ES/")
                .with("areas/ES/El Salvador.xlsx", book.bytes())
                .read();
        assertThat(StudyFiles.cost(study)).isCloseTo(StudyFiles.CENTRAL_AMERICA_COST, within(0.01));
        assertThat(study.warnings()).isEmpty();
    }

    @Test
    void aZipMayHoldTheWorkbook() {
        Contents study = new StudyFiles()
                .with(
                        "sent/study.xlsx",
                        WorkbookBuilder.ofAreas("A").with("A demand", DEMAND).bytes())
                .read();
        assertThat(study.areas().get(0).demandMw().at(0)).isEqualTo(100);
    }

    @Test
    void csvFilesComeBeforeAWorkbookBesideThem() {
        Contents study = StudyFiles.smallest()
                .with(
                        "areas/A/old.xlsx",
                        new WorkbookBuilder()
                                .with("demand", "stage,demand_mw\nt1,7")
                                .bytes())
                .read();
        assertThat(study.areas().get(0).demandMw().at(0)).isEqualTo(100);
        assertThat(Text.english(study.warnings()))
                .singleElement()
                .asString()
                .startsWith("areas/A/old.xlsx: this workbook is ignored");
    }

    @Test
    void cellsKeepTheirValuesWhateverTheirFormat() {
        WorkbookBuilder book = WorkbookBuilder.ofAreas("A").with("A demand", DEMAND);
        Worksheet thermal = book.sheet("A thermal", "name,max_mw,cost_per_mwh\n12,200.10000000000002,1.234");
        thermal.style(1, 0).format("0000").set();
        thermal.style(1, 1).format("#,##0 \"MW med\"").set();
        thermal.style(1, 2).format("[$R$-416]\\ #,##0.00;[Red]\\-#,##0.00").set();
        book.sheet("A deficit", "share,cost_per_mwh\n0.10000000000000001,500")
                .style(1, 0)
                .format("0%")
                .set();
        book.sheet("A renewables", "name,max_mw\nWind").value(1, 1, "20,5");
        AreaData area = StudyFiles.read(book.bytes()).areas().get(0);
        assertThat(area.get(ThermalPlants.class).list().get(0).name()).isEqualTo("0012");
        assertThat(area.get(ThermalPlants.class).list().get(0).maxMw().at(0)).isEqualTo(Math.nextUp(200.1));
        assertThat(area.get(ThermalPlants.class).list().get(0).cost().at(0)).isEqualTo(1.234);
        assertThat(area.get(DeficitTiers.class).list().get(0).share()).isEqualTo(0.1);
        assertThat(area.get(RenewablePlants.class).list().get(0).maxMw().at(0)).isEqualTo(20.5);
    }

    @Test
    void refusesCellsThatWouldOtherwiseBeMisread() {
        WorkbookBuilder book = WorkbookBuilder.ofAreas("A").with("A demand", DEMAND);
        Worksheet hydro = book.sheet("A hydro", "name,max_hm3,max_mw,min_hm3,max_m3s,initial_hm3\nLake,100,0.75,,,50");
        hydro.style(1, 2).format("0%").set();
        hydro.formula(1, 3, "B2/10");
        hydro.value(1, 4, LocalDate.of(2027, 5, 1));
        hydro.style(1, 4).format("d-mmm").set();
        assertThat(problems(book))
                .satisfiesExactly(
                        problem -> assertThat(problem).contains("sheet A hydro, row 2, column max_mw (Lake): \"75%\""),
                        problem ->
                                assertThat(problem).contains("column min_hm3 (Lake): this formula has no stored value"),
                        problem -> assertThat(problem).contains("column max_m3s (Lake): \"2027-05-01\" is a date"));
    }

    @Test
    void refusesRowsAndSheetsOfNoOneArea() {
        assertThat(problems(WorkbookBuilder.ofAreas("North")
                        .with("demand", "area,stage,demand_mw\nNorth,t1,100\n,t1,5\nNroth,t1,5")
                        .with("North demand", DEMAND)
                        .with("thermal", "name,max_mw,cost_per_mwh\nGas,200,10")))
                .satisfiesExactlyInAnyOrder(
                        problem ->
                                assertThat(problem).contains("sheet demand, row 3, column area: a value is required"),
                        problem ->
                                assertThat(problem).contains("sheet demand, row 4, column area", "did you mean North?"),
                        problem -> assertThat(problem).contains("sheet North demand: this table is also in"),
                        problem -> assertThat(problem).contains("sheet thermal: this table is of no area"));
    }

    @Test
    void warnsOfSheetsThatAreNearlyTables() {
        Contents study = StudyFiles.read(WorkbookBuilder.ofAreas("A")
                .with("A demand", DEMAND)
                .with("A termal", "name\nGas")
                .bytes());
        assertThat(Text.english(study.warnings()))
                .containsExactly("study, sheet A termal: unknown sheet, which is ignored: did you mean A thermal?");
    }

    private static List<String> problems(WorkbookBuilder book) {
        return catchThrowableOfType(InputException.class, () -> StudyFiles.read(book.bytes()))
                .problems();
    }
}
