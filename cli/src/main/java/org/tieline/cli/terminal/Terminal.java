package org.tieline.cli.terminal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.tieline.text.Text;

/** Formats numbers and users' text for the terminal. */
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

    public static Text money(double amount) {
        return number(amount, 2);
    }

    public static Text number(double value, int decimals) {
        String text = String.format(Locale.ROOT, "%,." + decimals + "f", value);
        return Text.number(text.matches("-[0.]+") ? text.substring(1) : text);
    }

    /** A share as a percentage with three significant digits. */
    public static Text percent(double share) {
        return Text.number((Math.abs(share) < 1e-12
                        ? "0"
                        : new BigDecimal(100 * share, new MathContext(3))
                                .stripTrailingZeros()
                                .toPlainString())
                + " %");
    }
    /** How a run stands or has ended. In English it is the code that summary.json and the API have. */
    public static Text status(String code) {
        return Text.of("terminal.status", "status", code.replace('-', '_'), "code", code);
    }
}
