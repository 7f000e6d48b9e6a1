package org.tieline.area;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tieline.area.kind.PowerKind;
import org.tieline.area.kind.PowerSeries;
import org.tieline.area.kind.ResultFile;
import org.tieline.input.StudyFiles;
import org.tieline.input.read.StudyReader;
import org.tieline.input.schema.StudyTables;
import org.tieline.input.schema.TableSpec;
import org.tieline.run.central.CentralProgram;

/** What every kind in the list must keep to. */
class AssetKindsTest {
    @Test
    void noTwoKindsShareATableATermOrAFile() {
        assertThat(StudyTables.ALL_TABLES.stream().map(TableSpec::name)).doesNotHaveDuplicates();
        assertThat(AssetKinds.POWER.stream().map(PowerKind::id)).doesNotHaveDuplicates();
        assertThat(AssetKinds.ALL.stream().flatMap(kind -> kind.resultFiles().stream()))
                .doesNotHaveDuplicates();
    }

    /** A term that is not listed would be missing from the energy balance, and a file would block the next run's results. */
    @Test
    void kindsListTheTermsAndFilesThatTheyPublish() {
        StudyReader.Contents study = StudyFiles.centralAmerica().read();
        Dispatch dispatch = CentralProgram.solve(study.grid(), study.areas())
                .orElseThrow()
                .dispatches()
                .get(0);
        assertThat(dispatch.power().stream().map(PowerSeries::kind)).isSubsetOf(AssetKinds.POWER);
        assertThat(dispatch.assets().stream()
                        .flatMap(assets -> assets.files().stream())
                        .map(ResultFile::name))
                .containsExactlyInAnyOrderElementsOf(AssetKinds.ALL.stream()
                        .flatMap(kind -> kind.resultFiles().stream())
                        .toList());
    }
}
