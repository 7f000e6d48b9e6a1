package org.tieline.results.shared;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tieline.api.PeriodLabel;
import org.tieline.input.table.NoLimit;
import org.tieline.model.study.Timeline;
import org.tieline.output.CsvWriter;
import org.tieline.output.NumberText;
import org.tieline.output.xlsx.XlsxFormat;
import org.tieline.output.xlsx.XlsxTable;
import org.tieline.text.Language;
import org.tieline.text.Text;

/**
 * One table of the results, with its period columns and its rounding. It is written as a CSV file and, with the same
 * digits, as a sheet of the folder's workbook. Close one table before the next begins.
 */
public final class ResultCsv implements AutoCloseable {
    private static final int DIGITS = 12;

    /** A quantity below this, in MW, m³/s or hm³, is the solver's rounding and is written as 0. */
    private static final double NOTHING = 1e-9;

    private final OutputStream out;
    private final CsvWriter csv;
    private final XlsxTable sheet;
    private final List<XlsxFormat> formats = new ArrayList<>();
    private final Language language;

    /** The words that the sheet has shown so far, since a table may repeat them a million times. */
    private final Map<String, String> translations = new HashMap<>();

    private int column;

    public ResultCsv(ResultTables tables, String fileName, List<String> header) throws IOException {
        language = tables.language;
        sheet = ResultWords.table(tables.book, language, fileName.replaceFirst("\\.csv$", ""), header);
        for (String heading : header) {
            formats.add(tables.formats.of(heading));
        }
        out = tables.folder.create(fileName);
        csv = new CsvWriter(out);
        header.forEach(csv::cell);
        csv.endRow();
    }

    /** A header that starts with the columns that name a period, or a whole stage. */
    public static List<String> header(Timeline timeline, boolean blocks, String... rest) {
        var header = new ArrayList<>(blocks ? List.of("stage", "block") : List.of("stage"));
        if (timeline.hasScenarios()) {
            header.add("scenario");
        }
        header.addAll(List.of(rest));
        return header;
    }

    public static boolean isNothing(double quantity) {
        return Math.abs(quantity) < NOTHING;
    }

    /** Writes the labels of period t, in the columns that {@link #header} puts first. */
    public ResultCsv period(Timeline timeline, boolean blocks, int t) {
        PeriodLabel label = timeline.label(t);
        text(label.stage());
        if (blocks) {
            text(label.block());
        }
        return timeline.hasScenarios() ? text(label.scenario()) : this;
    }

    /** Text that a spreadsheet will not run as a formula. */
    public ResultCsv text(String text) {
        csv.inertText(text);
        sheet.text(text);
        column++;
        return this;
    }

    /** One of tieline's own words, which the sheet has in the workbook's language. */
    public ResultCsv word(String word) {
        csv.inertText(word);
        sheet.text(translations.computeIfAbsent(
                word, unused -> ResultWords.word(word).in(language)));
        column++;
        return this;
    }

    /** One of tieline's own sentences, which the file has in English and the sheet in the workbook's language. */
    public ResultCsv sentence(Text sentence) {
        csv.inertText(sentence.in(Language.EN));
        sheet.text(sentence.in(language));
        column++;
        return this;
    }

    /** A number, or a blank for null or NaN. No limit is the text inf, as in a study, since a workbook has no such number. */
    public ResultCsv number(@Nullable Double value) {
        if (value == null || value.isNaN()) {
            return text("");
        }
        if (value.isInfinite()) {
            return text(value > 0 ? NoLimit.PLAIN : "-" + NoLimit.PLAIN);
        }
        return cell(digits(value));
    }

    /** A finite number with all its digits, so that it reads back as it is. */
    public ResultCsv exact(double value) {
        return cell(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    }

    private ResultCsv cell(String digits) {
        csv.cell(digits);
        sheet.number(digits, formats.get(column++));
        return this;
    }

    public ResultCsv quantity(double value) {
        return number(isNothing(value) ? 0 : value);
    }

    public void endRow() throws IOException {
        csv.endRow();
        sheet.endRow();
        column = 0;
    }

    @Override
    public void close() throws IOException {
        try (out) {
            csv.flush();
            sheet.finish();
        }
    }

    static String digits(double value) {
        return NumberText.significant(value, DIGITS);
    }
}
