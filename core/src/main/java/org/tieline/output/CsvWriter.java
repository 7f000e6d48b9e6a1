package org.tieline.output;

import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;

/**
 * Writes all of tieline's CSV: UTF-8 with no byte-order mark, commas between cells, and a line feed after each row. The
 * caller flushes it after the last row, and closes the stream.
 */
public final class CsvWriter implements Flushable {
    /** A spreadsheet runs a cell that starts with one of these as a formula. */
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private static final int BUFFER_CHARS = 1 << 15;

    private final OutputStream out;
    private final StringBuilder buffer = new StringBuilder();

    /** Names in their written form. They repeat in every period, so each is worked out only once. */
    private final Map<String, String> inertTexts = new HashMap<>();

    private boolean rowStarted;

    public CsvWriter(OutputStream out) {
        this.out = out;
    }

    /** Writes a whole table of {@link #cell}s, and leaves the stream open. */
    public static void write(Iterable<? extends Iterable<String>> rows, OutputStream out) throws IOException {
        var csv = new CsvWriter(out);
        for (Iterable<String> row : rows) {
            row.forEach(csv::cell);
            csv.endRow();
        }
        csv.flush();
    }

    /** A cell that reads back exactly. It is quoted only where it must be, so a study's clean file is rewritten as it was. */
    public void cell(String text) {
        append(needsQuotes(text) ? quoted(text) : text);
    }

    /** A user's text in a result, which a spreadsheet must not run: what looks like a formula gets a leading apostrophe. */
    public void inertText(String text) {
        append(inertTexts.computeIfAbsent(text, CsvWriter::inert));
    }

    public void endRow() throws IOException {
        buffer.append('\n');
        rowStarted = false;
        if (buffer.length() >= BUFFER_CHARS) {
            drain();
        }
    }

    @Override
    public void flush() throws IOException {
        drain();
        out.flush();
    }

    private void append(String cell) {
        if (rowStarted) {
            buffer.append(',');
        }
        buffer.append(cell);
        rowStarted = true;
    }

    private void drain() throws IOException {
        out.write(buffer.toString().getBytes(StandardCharsets.UTF_8));
        buffer.setLength(0);
    }

    private static boolean needsQuotes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ',' || c == '"' || c == '\n' || c == '\r') {
                return true;
            }
        }
        return false;
    }

    private static String inert(String text) {
        if (text.isEmpty()) {
            return text;
        }
        String safe = FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        // A spreadsheet may also split a row at semicolons and tabs, and would then run what follows one.
        return safe.contains(";") || safe.contains("\t") ? quoted(safe) : CSVFormat.RFC4180.format(safe);
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }
}
