package org.tieline.input.container;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.area.hydro.Rivers;
import org.tieline.input.StudyFiles;
import org.tieline.input.read.StudyReader.Contents;
import org.tieline.input.table.Sheet;
import org.tieline.text.Text;

/** The paper's study, with each table in turn and then all of them written as spreadsheets and people write them. */
class CsvDialectsTest {
    private static final Pattern COMMA_OUTSIDE_QUOTES = Pattern.compile(",(?=[^\"\n]*(\"[^\"\n]*\"[^\"\n]*)*(\n|$))");

    static Stream<Named<Function<String, byte[]>>> ways() {
        return Stream.of(
                bytes("UTF-8 with a mark", text -> ("\uFEFF" + text).getBytes(UTF_8)),
                bytes("UTF-16LE with a mark", text -> ("\uFEFF" + text).getBytes(UTF_16LE)),
                bytes("UTF-16BE with a mark", text -> ("\uFEFF" + text).getBytes(UTF_16BE)),
                bytes("UTF-16 with no mark", text -> text.getBytes(UTF_16LE)),
                bytes("Windows-1252", text -> text.getBytes(Charset.forName("windows-1252"))),
                bytes(
                        "Excel's Unicode text",
                        text -> ("\uFEFF" + decimalCommas(separated(text, "\t")).replace("\n", "\r\n"))
                                .getBytes(UTF_16LE)),
                text("semicolons", text -> separated(text, ";")),
                text("tabs", text -> separated(text, "\t")),
                text("a sep= line", text -> "sep=;\r\n" + decimalCommas(separated(text, ";"))),
                text("decimal commas", text -> decimalCommas(separated(text, ";"))),
                text("decimal commas in quotes", text -> text.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\"")),
                text("points for thousands", text -> thousands(decimalCommas(separated(text, ";")), ".")),
                text("spaces for thousands", text -> thousands(decimalCommas(separated(text, ";")), "\u202F")),
                text("commas for thousands", text -> text.replaceAll("\\b(\\d)(\\d{3}(\\.\\d+)?)\\b", "\"$1,$2\"")),
                text("CRLF", text -> text.replace("\n", "\r\n")),
                text("CR", text -> text.replace("\n", "\r")),
                text("no last line end", String::strip),
                text("title rows", text -> "Plan 2027; draft, not final\nSource:,our own\n\n" + text),
                text("empty rows", text -> "\n" + text.replace("\n", "\n,,\n \n")),
                text("trailing empty columns", text -> text.replace("\n", ",,,\n")),
                text("an empty first column", text -> text.replaceAll("(?m)^(?=.)", ",")),
                text("comments", text -> "# name\n" + text + "# checked in May\n"),
                text("stray spaces", text -> separated(text, "\u00A0, ").replace("\n", " \n")),
                text("decomposed accents", text -> Normalizer.normalize(text, Normalizer.Form.NFD)),
                text("Max MW", text -> header(text, row -> row.replace('_', ' ').toUpperCase(Locale.ROOT))),
                text(
                        "max (MW)",
                        text -> header(
                                text,
                                row -> row.replace("cost_per_mwh", "Cost (US$/MWh)")
                                        .replace("mw_per_m3s", "MW/(m³/s)")
                                        .replace("_m3s", " [m³/s]")
                                        .replace("_hm3", " (hm³)")
                                        .replace("_mw", " (MW)"))),
                text(
                        "labels in another case",
                        text -> text.replace("t2,", "T2,")
                                .replace("peak", "Peak")
                                .replace(",GU,", ",gu,")));
    }

    @ParameterizedTest
    @MethodSource("ways")
    void givesThePapersCostAndKeepsItsNames(Function<String, byte[]> way) {
        StudyFiles all = StudyFiles.centralAmerica();
        for (String table : all.paths()) {
            byte[] rewritten = way.apply(all.text(table));
            all.with(table, rewritten);
            assertIsThePapersStudy(
                    StudyFiles.centralAmerica().with(table, rewritten).read(), table);
        }
        assertIsThePapersStudy(all.read(), "all tables");
        assertThat(all.read().warnings()).isEmpty();
    }

    @Test
    void takesFileNamesInAnyCaseAndWithStraySpaces() {
        Contents study = StudyFiles.centralAmerica()
                .renamed(path ->
                        path.toUpperCase(Locale.ROOT).replace("/ES/", "/es /").replace("HYDRO.", " Hydro ."))
                .read();
        assertIsThePapersStudy(study, "renamed");
        assertThat(study.warnings()).isEmpty();
    }

    @Test
    void takesATableSavedAsTextWhereThereIsNoCsv() {
        Contents study = StudyFiles.centralAmerica()
                .renamed(path -> path.replace("thermal.csv", "thermal.txt").replace("links.csv", "links.csv.csv"))
                .with("areas/GU/history.txt", "Founded in 1959.")
                .read();
        assertIsThePapersStudy(study, "as text");
        assertThat(Text.english(study.warnings()))
                .singleElement()
                .asString()
                .startsWith("areas/GU/history.txt: unknown file");
    }

    @Test
    void parsesAnyTableIntoRowsUnderTheirOwnNumbers() {
        Sheet sheet = Csv.parse("prices.csv", "stage;price\n\n\"a;\"\"b\"\"\nc\";\nt2; 1,5 ".getBytes(UTF_8));
        assertThat(sheet.lines()).extracting(Sheet.Line::number).containsExactly(1, 3, 4);
        assertThat(sheet.lines())
                .extracting(Sheet.Line::cells)
                .containsExactly(List.of("stage", "price"), List.of("a;\"b\"\nc", ""), List.of("t2", "1,5"));
    }

    private static void assertIsThePapersStudy(Contents study, String changed) {
        assertThat(StudyFiles.cost(study)).as(changed).isCloseTo(StudyFiles.CENTRAL_AMERICA_COST, within(0.01));
        assertThat(study.areas().get(1).get(Rivers.class).list().get(0).name())
                .as(changed)
                .isEqualTo("Cerrón");
        assertThat(study.grid().settings().name()).as(changed).isEqualTo("Central America, three systems");
    }

    private static Named<Function<String, byte[]>> bytes(String name, Function<String, byte[]> way) {
        return Named.of(name, way);
    }

    private static Named<Function<String, byte[]>> text(String name, UnaryOperator<String> way) {
        return Named.of(name, text -> way.apply(text).getBytes(UTF_8));
    }

    private static String separated(String text, String separator) {
        return COMMA_OUTSIDE_QUOTES.matcher(text).replaceAll(separator);
    }

    private static String decimalCommas(String text) {
        return text.replaceAll("(\\d)\\.(\\d)", "$1,$2");
    }

    private static String thousands(String text, String separator) {
        return text.replaceAll("\\b(\\d)(\\d{3})\\b", "$1" + separator + "$2");
    }

    private static String header(String text, UnaryOperator<String> change) {
        int end = text.indexOf('\n');
        return change.apply(text.substring(0, end)) + text.substring(end);
    }
}
