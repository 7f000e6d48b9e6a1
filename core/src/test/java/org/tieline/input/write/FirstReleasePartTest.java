package org.tieline.input.write;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tieline.input.NetworkStudy;
import org.tieline.input.StudyFiles;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import org.tieline.input.read.StudyReader.Contents;
import org.tieline.model.study.Grid;
import org.tieline.protocol.Border;
import org.tieline.text.Text;

class FirstReleasePartTest {
    /** All that format 2 can say in public of areas that are one bus each. */
    private static final byte[] MESHED = new StudyFiles()
            .with(
                    "study.csv",
                    "setting,value\nformat,2\ndiscount_rate,0.1\nexcess_cost_per_mwh,7\nreserve_cost_per_mwh,9")
            .with("periods.csv", "stage,block,hours\nt1,day,5\nt1,night,7\nt2,day,9\nt3,day,9")
            .with("scenarios.csv", "name,probability,parent,from_stage\nwet,0.7,,\ndry,0.3,wet,t2")
            .with("areas.csv", "name,transit\nA,no\nB,no\nHub,yes")
            .with("links.csv", """
                    name,from,to,max_mw,max_reverse_mw,reactance,loss,from_stage,availability
                    A-B,A,B,1.234,,0.1,,t2,
                    A-Hub,A,Hub,50,20,0.1,,,
                    Hub-B,Hub,B,40,,0.1,,,
                    Cable,A,B,30,,,0.02,,0.5
                    Free,B,Hub,inf,,,,t3,""")
            .with("corridors.csv", "name,max_mw,A-B,Cable\nBorder,12,1,1")
            .with("series.csv", "from_stage,to_stage,scenario,A-Hub.max_mw,Border.max_mw\nt2,t3,dry,5,3")
            .zip();

    private static Contents publicPart(StudySource source) {
        return StudyReader.read(source, area -> false);
    }

    private static byte[] wrap(byte[] zip) {
        StudySource source = StudyReader.open("study", zip);
        return FirstReleasePart.wrap(zip, source, publicPart(source).grid());
    }

    @Test
    void givesEachAreaTheSameBorderInFormatOne() {
        StudySource source = StudyReader.open("another name", wrap(MESHED));
        Contents plain = publicPart(source);
        Grid grid = publicPart(StudyReader.open("study", MESHED)).grid();
        assertThat(source.top().format()).isEqualTo(1);
        assertThat(Text.english(plain.warnings())).noneMatch(warning -> warning.contains("ignored"));
        assertThat(plain.grid().settings().name()).isEqualTo("study");
        for (int area : grid.operators()) {
            assertThat(Border.of(plain.grid(), area)).usingRecursiveComparison().isEqualTo(Border.of(grid, area));
        }
    }

    @Test
    void aLaterReleaseGetsTheOriginalFromEitherKindOfCoordinator() {
        assertThat(FirstReleasePart.unwrap(wrap(MESHED))).isEqualTo(MESHED);
        assertThat(FirstReleasePart.unwrap(MESHED)).isEqualTo(MESHED);
    }

    @Test
    void busesAndRiversAreNeverDisguised() {
        byte[] zip = NetworkStudy.files().zip();
        assertThat(wrap(zip)).isEqualTo(zip);
    }
}
