package org.tieline.blocks;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tieline.blocks.HourlyStudy.rows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.api.InputException;
import org.tieline.text.Text;

/** hourly.csv as planners type it. Demand is the hour of the day, in MW: its mean is 19.5 from 18 to 22, and else 9.9. */
class TypedHourlyTest {
    private static final String PEAK = "peak=18-22";

    private HourlyStudy study;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        study = HourlyStudy.in(folder);
    }

    private BlockMaker.Written assertReadRightly() {
        BlockMaker.Written written = study.byMonth(PEAK);
        assertThat(study.demand()).containsExactly("2027-02,peak,19.5", "2027-02,rest,9.9");
        return written;
    }

    private static String across(IntFunction<String> cell) {
        return IntStream.range(0, 24).mapToObj(cell).collect(joining(",", ",", ""));
    }

    /** February with a row for each day. */
    private static String days(String before, int scale, String after) {
        return IntStream.rangeClosed(1, 28)
                .mapToObj(
                        day -> before + day + "/02/2027" + across(hour -> String.valueOf(hour * scale)) + after + "\n")
                .collect(joining());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Fecha,Demanda (MW)|1",
                "Data e hora,Carga (MWmed)|1",
                "time,demand (kW)|1000",
                "time (local),Energía [kWh]|1000",
                "Fecha,Demanda\\ndd/mm/aaaa,kW|1000",
                "Demanda horaria\\n\\nTime,MW|1"
            })
    void headingsMayBeInOtherWordsAndUnits(String header, int scale) {
        study.hourly(header.replace("\\n", "\n") + "\n"
                + rows("2027-02-01", 28, time -> time + "," + time.getHour() * scale));
        BlockMaker.Written written = assertReadRightly();
        assertThat(written.warnings()).isEmpty();
        assertThat(written.notes()).anyMatch(note -> note.toString().contains("demand_mw"));
    }

    @Test
    void anEnergyIsSpreadOverItsQuarterOfAnHour() {
        study.hourly("time,demand (MWh)\n"
                + HourlyStudy.times("2027-02-01", 28, 15, "UTC")
                        .map(time -> time.toLocalDateTime() + "," + time.getHour() / 4.0 + "\n")
                        .collect(joining()));
        assertReadRightly();
    }

    @Test
    void aSeriesIsConvertedAndATotalIsPassedOver() {
        study.with(
                "areas/A/Demanda horaria.csv",
                "time,demand_mw,Solar.potencia (kW)\n"
                        + rows("2027-02-01", 28, time -> time + "," + time.getHour() + ",5000")
                        + "Total,7728,3360000\n");
        assertReadRightly();
        assertThat(study.rowsOf("areas/A/series.csv")).containsExactly("2027-02,peak,5", "2027-02,rest,5");
    }

    @ParameterizedTest
    @CsvSource({"%d, 0", "%d, 1", "H%02d, 1", "Hora %d, 1", "%02d:00, 0", "%d:00:00, 1"})
    void theHoursMayRunAcrossTheColumns(String heading, int first) {
        study.hourly(
                "Demanda en kW\nDía" + across(hour -> heading.formatted(hour + first)) + "\n" + days("", 1000, ""));
        assertThat(assertReadRightly().warnings()).isEmpty();
    }

    @Test
    void aTableOfDaysWarnsOfAMissingUnitAndOfOtherColumns() {
        study.hourly("Tipo,Fecha" + across(String::valueOf) + ",Energía (MWh)\n" + days("hábil,", 1, ",276"));
        assertThat(Text.join("\n", assertReadRightly().warnings()).toString())
                .contains("column Tipo: unknown column", "column Energía (MWh): unknown column", "has no unit");
    }

    @Test
    void aMistakeInATableOfDaysIsNamedWhereItWasTyped() {
        study.hourly("MW" + across(hour -> "H" + hour) + "\n" + days("", 1, "").replaceFirst(",7,", ",siete,"));
        assertThatThrownBy(() -> study.byMonth(PEAK))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("row 2, column H7: \"siete\" is not a number");
    }
}
