package org.tieline.results.shared;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.tieline.api.PeriodLabel;
import org.tieline.model.study.Timeline;
import org.tieline.output.Destination;
import org.tieline.output.NumberText;

/** Writes one result table as UTF-8 CSV, a cell at a time. */
public final class ResultCsv implements AutoCloseable {
    private static final int DIGITS = 12;

    /** Less than this, in MW, m³/s or hm³, is the solver's rounding. */
    private static final double NOTHING = 1e-9;

    /** A spreadsheet runs a cell that starts with one of these. */
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private static final int BUFFER_CHARS = 1 << 15;

    private final OutputStream out;
    private final StringBuilder buffer = new StringBuilder();

    /** Names repeat in every period, so each is quoted once. */
    private final Map<String, String> quoted = new HashMap<>();

    public ResultCsv(Destination folder, String fileName, List<String> header) throws IOException {
        out = folder.create(fileName);
        buffer.append(String.join(",", header)).append('\n');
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

    /** The cells under {@link #header}'s first columns. */
    public ResultCsv period(Timeline timeline, boolean blocks, int t) {
        PeriodLabel label = timeline.label(t);
        text(label.stage());
        if (blocks) {
            text(label.block());
        }
        return timeline.hasScenarios() ? text(label.scenario()) : this;
    }

    /** Users' text stays text: what a spreadsheet would run as a formula gets a leading apostrophe. */
    public ResultCsv text(String text) {
        String cell = quoted.get(text);
        if (cell == null) {
            cell = text.isEmpty() ? text : quote(FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text);
            quoted.put(text, cell);
        }
        buffer.append(cell).append(',');
        return this;
    }

    /** A spreadsheet may also split at semicolons and tabs, and would then run what follows one. */
    private static String quote(String text) {
        return text.contains(";") || text.contains("\t")
                ? '"' + text.replace("\"", "\"\"") + '"'
                : CSVFormat.RFC4180.format(text);
    }

    /** A number, or a blank for null. */
    public ResultCsv number(@Nullable Double value) {
        buffer.append(value == null ? "" : NumberText.significant(value, DIGITS))
                .append(',');
        return this;
    }

    public ResultCsv quantity(double value) {
        return number(isNothing(value) ? 0 : value);
    }

    public void endRow() throws IOException {
        // In place of the comma after the last cell.
        buffer.setCharAt(buffer.length() - 1, '\n');
        if (buffer.length() >= BUFFER_CHARS) {
            flush();
        }
    }

    private void flush() throws IOException {
        out.write(buffer.toString().getBytes(StandardCharsets.UTF_8));
        buffer.setLength(0);
    }

    @Override
    public void close() throws IOException {
        try (out) {
            flush();
        }
    }
}
