package org.tieline.results.shared;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.api.PeriodLabel;
import org.tieline.model.study.Timeline;
import org.tieline.output.CsvWriter;
import org.tieline.output.Destination;
import org.tieline.output.NumberText;

/** One table of the results, with its period columns and its rounding. {@link CsvWriter} writes the bytes. */
public final class ResultCsv implements AutoCloseable {
    private static final int DIGITS = 12;

    /** A quantity below this, in MW, m³/s or hm³, is the solver's rounding and is written as 0. */
    private static final double NOTHING = 1e-9;

    private final OutputStream out;
    private final CsvWriter csv;

    public ResultCsv(Destination folder, String fileName, List<String> header) throws IOException {
        out = folder.create(fileName);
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
        return this;
    }

    /** A number, or a blank for null. */
    public ResultCsv number(@Nullable Double value) {
        csv.cell(value == null ? "" : NumberText.significant(value, DIGITS));
        return this;
    }

    public ResultCsv quantity(double value) {
        return number(isNothing(value) ? 0 : value);
    }

    public void endRow() throws IOException {
        csv.endRow();
    }

    @Override
    public void close() throws IOException {
        try (out) {
            csv.flush();
        }
    }
}
