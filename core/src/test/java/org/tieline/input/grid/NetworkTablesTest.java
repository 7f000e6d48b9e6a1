package org.tieline.input.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.input.NetworkStudy;
import org.tieline.input.StudyFiles;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import org.tieline.input.read.StudyReader.Contents;
import org.tieline.input.schema.Schema;
import org.tieline.input.write.StudyWriter;
import org.tieline.model.assets.Siting;
import org.tieline.model.study.Bus;
import org.tieline.model.study.Corridor;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Link;
import org.tieline.model.study.Series;
import org.tieline.text.Language;
import org.tieline.text.Text;

/** What the network's tables mean. */
class NetworkTablesTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final Contents STUDY = NetworkStudy.files().read();

    @TempDir
    Path folder;

    private static List<Double> values(Series series) {
        return List.of(series.at(0), series.at(1));
    }

    @Test
    void anAreaThatIsNotListedIsOneBusOfItsOwnName() {
        assertThat(STUDY.warnings()).isEmpty();
        assertThat(STUDY.grid().buses())
                .containsExactly(
                        new Bus("Hill", 0, true),
                        new Bus("City", 0, true),
                        new Bus("B", 1, false),
                        new Bus("Yard", 2, true));
        assertThat(STUDY.grid().links()).extracting(Link::reactance).containsExactly(0.1, 0.1, 0.1, Link.FREE);
    }

    @Test
    void aBusMayHaveTheNameOfItsOwner() {
        StudyFiles study = NetworkStudy.files();
        study.paths().forEach(path -> study.edit(path, text -> text.replace("Hill", "A")));
        assertThat(StudyFiles.cost(study.read())).isCloseTo(StudyFiles.cost(STUDY), within(1e-6));
    }

    @Test
    void loadsAreScaledInEachPeriod() {
        Siting siting = STUDY.areas().get(0).siting();
        assertThat(siting.buses()).containsExactly("City", "Hill");
        assertThat(values(siting.loadShares().get(0))).containsExactly(2 / 3.0, 0.75);
        assertThat(siting.busOf("thermal", "Coal")).isEqualTo(1);
    }

    @Test
    void oneLoadMayBeNegative() {
        Contents study = NetworkStudy.files()
                .with("areas/A/loads.csv", "name,share\nHill,-1\nCity,2")
                .read();
        assertThat(values(study.areas().get(0).siting().loadShares().get(1))).containsExactly(-1.0, -0.5);
    }

    @Test
    void anAreaWithNoDemandNeedsNoLoads() {
        assertThat(NetworkStudy.files()
                        .without("areas/A/loads")
                        .without("areas/A/series")
                        .with("areas/A/demand.csv", "stage,demand_mw\nt1,0\nt2,0")
                        .read()
                        .warnings())
                .isEmpty();
    }

    @Test
    void thePublicSeriesServeCorridorsAndRivers() {
        Corridor border = STUDY.grid().corridors().get(0);
        assertThat(border.shares()).containsExactly(new Corridor.Share(1, 1), new Corridor.Share(2, -1));
        assertThat(values(border.maxMw())).containsExactly(120.0, 80.0);
        assertThat(values(border.maxReverseMw())).containsExactly(120.0, 80.0);
        assertThat(values(STUDY.grid().rivers().get(0).minM3s())).containsExactly(5.0, 8.0);
    }

    @Test
    void outsideItsDatesACorridorHasNoLimit() {
        Corridor border = corridors("name,max_mw,max_reverse_mw,to_stage,Hill-B\nBorder,120,7,t1,1")
                .get(0);
        assertThat(values(border.maxMw())).containsExactly(120.0, NO_LIMIT);
        assertThat(values(border.maxReverseMw())).containsExactly(7.0, NO_LIMIT);
    }

    @Test
    void aCorridorNamedTotalIsNotPassedOver() {
        assertThat(corridors("name,max_mw,Hill-B,B-City\nBorder,60,1,\nSouth,60,,1\nTotal export,120,1,1"))
                .extracting(Corridor::name)
                .containsExactly("Border", "South", "Total export");
    }

    private static List<Corridor> corridors(String table) {
        return NetworkStudy.files().with("corridors.csv", table).read().grid().corridors();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            buses.csv         | Barra;Área/Hill;A/City;A/Yard;Hub
            buses.csv         | area,bus,kV/A,Hill,230/A,City,115/Hub,Yard,230
            corridors.csv     | name,max_mw,hill-b,B-CITY,Spur,notes/Border,120,100%,-100%,,as agreed
            corridors.csv     | Nombre;Límite (GW);Hill-B;B-City/Border;0,12;1,000;-1,000
            rivers.csv        | Río;Desde;Hasta;Caudal mínimo (m3s);Caudal máximo (m3s)/Lempa;A;B;5;500
            areas/A/loads.csv | bus,share (MW)/Hill,1/City,2/Total,3
            areas/A/loads.csv | name,share/Hill,100%/City,200%
            """)
    void aTableMayBeTypedInOtherWays(String file, String text) {
        assertThat(StudyFiles.values(
                        NetworkStudy.files().with(file, text.replace('/', '\n')).read()))
                .isEqualTo(StudyFiles.values(STUDY));
    }

    /** The dam gets 10 m³/s, so 2 are short for 20 hours, which is 0.144 hm³. */
    @Test
    void aChannelBeforeTheBorderMakesATreatySoft() {
        Contents study = NetworkStudy.files()
                .with("areas/A/hydro.csv", "name,downstream,mw_per_m3s,max_spill_m3s,bus\nDam,Fork,1,,Hill\nFork,,,0,")
                .with("areas/A/channels.csv", "name,from,to,min_m3s,below_cost_per_hm3\nTreaty,Fork,Lempa,12,1000")
                .read();
        assertThat(study.warnings()).isEmpty();
        assertThat(StudyFiles.cost(study) - StudyFiles.cost(STUDY)).isCloseTo(144, within(1e-6));
    }

    @Test
    void formatOneLeavesItAllUnusedAndSaysHowToUseIt() {
        Contents study = StudyFiles.smallest()
                .with("areas.csv", "name,transit\nA,no\nHub,yes")
                .with("buses.csv", "name,area\nHill,A\nCity,A")
                .with("links.csv", "name,from,to,max_mw,reactance\nSpur,A,Hub,10,ask Ana")
                .with("corridors.csv", "name,max_mw,Spur\nBorder,0,1")
                .with("rivers.csv", "name,from,to,max_m3s\nLempa,A,Hub,1")
                .with("areas/A/loads.csv", "name,share\nHill,1")
                .with("areas/A/thermal.csv", "name,max_mw,cost_per_mwh,bus\nGas,200,10,No. 7")
                .read();
        Grid grid = study.grid();
        assertThat(grid.topology().balances()).isEqualTo(2);
        assertThat(grid.links().get(0).obeysLoadFlow()).isFalse();
        assertThat(Text.english(study.warnings()))
                .hasSize(6)
                .allMatch(warning -> warning.contains(Schema.TO_USE_FORMAT_2.toString()));
        assertThat(Text.english(study.publicWarnings())).hasSize(4);
    }

    /** An area whose name is too long for a sheet's is named in a column area, which buses.csv has too. */
    @ParameterizedTest
    @CsvSource({"A", "Sistema Interconectado del Norte Grande"})
    void aWorkbookAndAZipKeepIt(String area) throws IOException {
        StudyFiles files = NetworkStudy.files().renamed(path -> path.replace("/A/", "/" + area + "/"));
        List.of("areas.csv", "buses.csv", "rivers.csv")
                .forEach(path -> files.edit(path, text -> text.replaceAll("\\bA\\b", area)));
        Path at = files.writeTo(folder.resolve("study"));
        for (String name : List.of("copy.xlsx", "copy.zip", "copy")) {
            StudySource source = StudyReader.open(at);
            Contents study = StudyReader.readAll(source);
            assertThat(study.warnings()).isEmpty();
            at = folder.resolve(name);
            StudyWriter.write(source, study, at, false, Language.EN);
        }
        assertThat(StudyFiles.of(at).paths()).isEqualTo(files.paths());
        assertThat(StudyFiles.values(StudyFiles.read(at))).isEqualTo(StudyFiles.values(files.read()));
    }
}
