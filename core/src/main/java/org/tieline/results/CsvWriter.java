package org.tieline.results;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.tieline.api.PeriodLabel;
import org.tieline.figures.Numbers;
import org.tieline.study.Timeline;

/** Writes one result table as UTF-8 CSV, a cell at a time. */
final class CsvWriter implements AutoCloseable {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    private static final int DIGITS = 12;

    /** Less than this, in MW, m³/s or hm³, is the solver's rounding. */
    private static final double NOTHING = 1e-9;

    /** A spreadsheet runs a cell that starts with one of these. */
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final CSVPrinter printer;

    CsvWriter(Destination folder, String fileName, List<String> header) throws IOException {
        printer = new CSVPrinter(
                new BufferedWriter(new OutputStreamWriter(folder.create(fileName), StandardCharsets.UTF_8)), FORMAT);
        printer.printRecord(header);
    }

    /** A header that starts with the columns that name a period, or a whole stage. */
    static List<String> header(Timeline timeline, boolean blocks, String... rest) {
        var header = new ArrayList<>(blocks ? List.of("stage", "block") : List.of("stage"));
        if (timeline.hasScenarios()) {
            header.add("scenario");
        }
        header.addAll(List.of(rest));
        return header;
    }

    static boolean isNothing(double quantity) {
        return Math.abs(quantity) < NOTHING;
    }

    /** The cells under {@link #header}'s first columns. */
    CsvWriter period(Timeline timeline, boolean blocks, int t) throws IOException {
        PeriodLabel label = timeline.label(t);
        text(label.stage());
        if (blocks) {
            text(label.block());
        }
        return timeline.hasScenarios() ? text(label.scenario()) : this;
    }

    /** Users' text stays text: what a spreadsheet would run as a formula gets a leading apostrophe. */
    CsvWriter text(String text) throws IOException {
        printer.print(!text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text);
        return this;
    }

    /** A number, or a blank for null. */
    CsvWriter number(@Nullable Double value) throws IOException {
        printer.print(value == null ? "" : Numbers.significant(value, DIGITS));
        return this;
    }

    CsvWriter quantity(double value) throws IOException {
        return number(isNothing(value) ? 0 : value);
    }

    void endRow() throws IOException {
        printer.println();
    }

    @Override
    public void close() throws IOException {
        printer.close();
    }
}
