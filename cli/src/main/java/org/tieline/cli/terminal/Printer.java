package org.tieline.cli.terminal;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.text.Language;
import org.tieline.text.Text;

/** Prints lines and tables in the user's language, and without control characters. */
public record Printer(PrintWriter writer, Language language) {
    public void line(Text text) {
        writer.println(words(text));
    }

    public void blankLine() {
        writer.println();
    }

    public void indented(Text text) {
        writer.println("  " + words(text));
    }

    public void warn(List<Text> warnings) {
        warnings.forEach(warning -> line(Text.of("cli.warning", "warning", warning)));
    }

    public void error(Text problem) {
        line(Text.of("cli.error", "problem", problem));
    }

    /** Prints rows of texts and strings in columns: the first to the left, the others to the right. */
    public void table(List<? extends List<?>> cells) {
        List<List<String>> rows = cells.stream()
                .map(row -> row.stream().map(this::words).toList())
                .toList();
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(c ->
                        rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0))
                .toArray();
        for (List<String> row : rows) {
            var line = new StringBuilder();
            for (int c = 0; c < widths.length; c++) {
                String cell = row.get(c);
                String padding = " ".repeat(widths[c] - cell.length());
                line.append(c == 0 ? cell + padding : "  " + padding + cell);
            }
            writer.println(line.toString().stripTrailing());
        }
    }

    String words(Object cell) {
        return Terminal.plain(cell instanceof Text text ? text.in(language) : cell.toString());
    }
}
