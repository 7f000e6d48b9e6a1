package org.tieline.cli.terminal;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Formats warnings, percentages and tables for the terminal. */
public final class Terminal {
    private Terminal() {}

    /** Whether a person is watching standard error. Java 17 cannot tell by itself, so the start script says. */
    @SuppressWarnings("SystemConsoleNull") // trusted only on the versions where null means no terminal
    public static boolean isInteractive() {
        String told = System.getProperty("tieline.terminal");
        return told == null ? System.console() != null && Runtime.version().feature() < 22 : Boolean.parseBoolean(told);
    }

    /** A user's text without control characters, which a terminal would take as commands. */
    public static String plain(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    public static String money(double amount) {
        return number(amount, 2);
    }

    public static String number(double value, int decimals) {
        String text = String.format(Locale.ROOT, "%,." + decimals + "f", value);
        return text.matches("-[0.]+") ? text.substring(1) : text;
    }

    /** A share as a percentage with three significant digits. */
    public static String percent(double share) {
        return (Math.abs(share) < 1e-12
                        ? "0"
                        : new BigDecimal(100 * share, new MathContext(3))
                                .stripTrailingZeros()
                                .toPlainString())
                + " %";
    }

    public static String count(long count, String noun) {
        return number((double) count, 0) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Prints rows in columns: the first to the left, the others to the right. */
    public static void table(PrintWriter out, List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(c ->
                        rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0))
                .toArray();
        for (List<String> row : rows) {
            var line = new StringBuilder();
            for (int c = 0; c < widths.length; c++) {
                String cell = plain(row.get(c));
                String padding = " ".repeat(widths[c] - cell.length());
                line.append(c == 0 ? cell + padding : "  " + padding + cell);
            }
            out.println(line.toString().stripTrailing());
        }
    }

    public static void warn(PrintWriter err, List<String> warnings) {
        warnings.forEach(warning -> err.println("warning: " + plain(warning)));
    }
}
