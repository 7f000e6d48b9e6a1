package org.tieline.input.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.input.StudyFiles;
import org.tieline.input.WorkbookBuilder;
import org.tieline.input.read.StudyReader;
import org.tieline.input.read.StudyReader.Contents;
import org.tieline.text.Text;

/** A sheet that holds several areas' rows may have any shape that one area's may have. */
class SharedSheetsTest {
    private static final Map<String, String> CLEAN = Map.of(
            "demand",
                    "area,stage,block,demand_mw|A,t1,peak,40|A,t1,base,30|A,t2,peak,50|A,t2,base,20|B,t1,peak,4|B,t1,base,3|B,t2,peak,5|B,t2,base,2",
            "thermal", "area,name,max_mw,cost_per_mwh|A,Coal,30,10|A,Gas,25,20|B,Oil,8,50",
            "hydro", "area,name,mw_per_m3s,max_hm3,initial_hm3|A,Lake,1,40,10|B,Dam,2,20,10",
            "inflows", "area,stage,Lake,Dam|A,t1,5,|A,t2,10,|B,t1,,1|B,t2,,2");

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
demand :: demand :: area,block,t1,t2|A,peak,40,50|A,base,30,20|B,peak,4,5|B,base,3,2
demand :: demand :: area,block,t1,t2,Total|A,peak,40,50,90|,base,30,20,50|B,peak,4,5,9|,base,3,2,5|Total,,77,77,154
demand :: demand :: Demand in GWh|area,stage,peak,base|A,t1,4,12|,t2,5,8|B,t1,0.4,1.2|,t2,0.5,0.8
demand :: Demanda :: Subsistema,Etapa,Bloque,Demanda|,,,kW|A,t1,peak,40000|,,base,30000|,t2,peak,50000|,,base,20000|B,t1,peak,4000|,,base,3000|,t2,peak,5000|,,base,2000
demand :: demand :: Demand in GWh|area,stage,block,demand|A,t1,peak,4|A,t1,base,12|A,t2,peak,5|A,t2,base,8|B,t1,peak,0.4|B,t1,base,1.2|B,t2,peak,0.5|B,t2,base,0.8
thermal :: thermal :: area,name,max_mw,cost_per_mwh|A,Coal,30,10|,Gas,25,20|A Total,,55,|B,Oil,8,50|B Total,,8,|Grand Total,,63,
thermal :: thermal :: area,name,max_mw,cost_per_mwh|A,Coal,30,10|B,Oil,8,50|A,Gas,25,20|A,Total,55,15|B,Total,8,50|,Total,63,
thermal :: thermal :: area,name,max_mw,cost_per_mwh|A|,Coal,30,10|,Gas,25,20|B|,Oil,8,50
thermal :: Térmicas :: Área,Central,Potencia,Costo|,,GW,USD/kWh|A,Coal,0.03,0.01|A,Gas,0.025,0.02|B,Oil,0.008,0.05
hydro :: Embalses :: area,Embalse,MW/(m3/s),Volumen máximo (hm3),Inicial (%)|A,Lake,1,40,25|B,Dam,2,20,50
inflows :: inflows :: area,name,t1,t2|A,Lake,5,10|B,Dam,1,2|Total,,6,12
inflows :: Aportes :: area,stage,Lake,Dam,Total|,,hm3,hm3,hm3|A,t1,9,,9|,t2,18,,18|B,t1,,1.8,1.8|,t2,,3.6,3.6
""")
    void itMeansWhatTheCleanSheetMeans(String table, String name, String rows) {
        Contents typed = read(table, name, rows);
        assertThat(typed.warnings()).isEmpty();
        assertThat(StudyFiles.values(typed)).isEqualTo(StudyFiles.values(read(table, table, CLEAN.get(table))));
    }

    @Test
    void anAreasWarningsHoldNothingOfAnothersRows() {
        Contents study =
                read("thermal", "thermal", "area,name,max_mw,cost_per_mwh|A,Coal,30,10|A,Total,77,20|B,Oil,8,50");
        assertThat(Text.english(study.areas().get(0).warnings()))
                .singleElement()
                .asString()
                .contains("sheet thermal, row 3", "is not the sum");
        assertThat(study.areas().get(1).warnings()).isEmpty();
        assertThat(study.publicWarnings()).isEmpty();
    }

    @Test
    void aSheetThatIsIgnoredIsNamedInItsAreasWarnings() {
        Contents study = read("thermal", "A parque", "name,max_mw,cost_per_mwh|Coal,30,10");
        assertThat(Text.english(study.areas().get(0).warnings()))
                .singleElement()
                .asString()
                .contains("sheet A parque: unknown sheet, which is ignored");
    }

    @Test
    void inAnAreasOwnUploadAColumnOfOwnersIsANote() {
        byte[] own = new WorkbookBuilder()
                .with("demand", "stage,demand_mw\nt1,100")
                .with("thermal", "name,owner,max_mw,cost_per_mwh\nCoal,Acme,60,10\nGas,Bolt,60,20")
                .bytes();
        StudySource joined = StudyFiles.smallest().source().withArea("A", StudyReader.open("A", own));
        assertThat(StudyFiles.cost(StudyReader.readAll(joined))).isEqualTo(60 * 10 + 40 * 20);
    }

    private static Contents read(String table, String name, String rows) {
        var book = new WorkbookBuilder()
                .with("periods", "stage,block,hours\nt1,peak,100\nt1,base,400\nt2,peak,100\nt2,base,400")
                .with("areas", "name\nA\nB");
        CLEAN.forEach((other, clean) ->
                book.with(other.equals(table) ? name : other, (other.equals(table) ? rows : clean).replace('|', '\n')));
        return StudyFiles.read(book.bytes());
    }
}
