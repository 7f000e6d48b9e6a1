package org.tieline.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.output.xlsx.ReadBack;
import org.tieline.results.shared.ResultCsv;
import org.tieline.results.shared.ResultTables;
import org.tieline.text.Language;

/** What results.xlsx holds. The figures are those that {@link ResultFilesTest} works out by hand. */
class ResultWorkbooksTest {
    private static ReadBack shared;
    private static ReadBack east;

    private final Map<String, ByteArrayOutputStream> files = new HashMap<>();

    @BeforeAll
    static void solve(@TempDir Path folder) throws IOException {
        Path results = SmallStudy.uncertainPair()
                .with("study.csv", "setting,value", "name,=Pair", "currency,R$")
                .with("links.csv", "name,from,to,max_mw,remark", "=A1,West,East,50,gets a warning")
                .solveIn(folder);
        shared = new ReadBack(Files.readAllBytes(results.resolve("results.xlsx")));
        east = new ReadBack(Files.readAllBytes(results.resolve("areas/East/results.xlsx")));
    }

    @Test
    void thePublicWorkbookHasTheSummaryAndThenEveryTable() throws IOException {
        var sheets = shared.sheets();

        assertThat(sheets.keySet()).containsExactly("summary", "areas", "prices", "flows", "periods", "convergence");
        // West makes 15,000 MWh and then 37,500 or 45,000, at 10. East's costs are in the next test.
        assertThat(sheets.get("summary"))
                .contains(List.of("study", "=Pair"), List.of("prices_settled", "yes"))
                .contains(List.of("total_cost", 532_500.0 + 564_000))
                .anySatisfy(row -> assertThat(row.toString()).contains("warnings", "remark"));
        assertThat(sheets.get("areas").get(2)).startsWith("East", 564_000.0);
        assertThat(sheets.get("flows").get(1))
                .containsExactly("s1", "", "mild", "=A1", 50.0, 0.0, 0.0, 25.0, "West", "East");
        assertThat(shared.formats("prices", 1)).containsExactly("#,##0.00\" R$/MWh\"");
    }

    @Test
    void anAreasWorkbookSaysWhoseItIs() throws IOException {
        var sheets = east.sheets();

        assertThat(sheets.keySet()).contains("summary", "dispatch", "water", "channels", "risk");
        assertThat(sheets.get("summary"))
                .contains(List.of("area", "East"), List.of("deficit_probability", 0.02))
                .contains(List.of("gross_cost", 108_000.0 + 105_600 + 350_400));
        assertThat(sheets.get("risk").get(3)).containsExactly("bitter", 0.02, 1752e4, 1520e4, 750e4, 2522e4, 15.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mw                  | USD | #,##0.00" MW"
            m3s                 | USD | #,##0.00" m³/s"
            volume_hm3          | USD | #,##0.00" hm³"
            co2_t               | USD | #,##0.00" t"
            missing_reserve_gwh | USD | #,##0.00" GWh"
            water_value_per_hm3 | €   | #,##0.00" €/hm³"
            price_per_unit      | USD | #,##0.00" USD/unit"
            mw_per_m3s          | USD | #,##0.00" MW/m³/s"
            future_cost         | a"b | #,##0.00" a'b"
            total               | USD | #,##0.00
            deficit_probability | USD | 0.00%
            answers_per_area    | USD | General
            """)
    void aColumnsNameGivesItsUnitAndFormat(String heading, String currency, String format) throws IOException {
        assertThat(table(currency, List.of(heading), 1.5).formats("new", 1)).containsExactly(format);
    }

    @Test
    void noLimitAndNoValueAreNotNumbers() throws IOException {
        ReadBack book = table("USD", List.of("min", "total", "max"), Double.NaN, -1.5, Double.POSITIVE_INFINITY);

        assertThat(book.sheets().get("new").get(1)).containsExactly("", -1.5, "inf");
        assertThat(files.get("new.csv").toString(StandardCharsets.UTF_8)).isEqualTo("min,total,max\n,-1.5,inf\n");
    }

    private ReadBack table(String currency, List<String> headings, double... values) throws IOException {
        ResultTables.write(
                name -> files.computeIfAbsent(name, unused -> new ByteArrayOutputStream()),
                Language.EN,
                currency,
                tables -> {
                    try (var csv = new ResultCsv(tables, "new.csv", headings)) {
                        for (double value : values) {
                            csv.number(value);
                        }
                        csv.endRow();
                    }
                });
        return new ReadBack(files.get("results.xlsx").toByteArray());
    }
}
