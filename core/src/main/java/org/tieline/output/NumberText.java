package org.tieline.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale, and never with an exponent. */
public final class NumberText {
    /** Tables show GWh to this many decimals. */
    public static final int ENERGY_DECIMALS = 2;

    /** The powers of ten that a double holds exactly. */
    private static final double[] TENS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private NumberText() {}

    /**
     * A number for a file, with that many significant digits, up to 15. Results hold millions of numbers, so most are
     * formatted without the slow {@link BigDecimal}.
     */
    public static String significant(double value, int digits) {
        if (value == 0) {
            return "0";
        }
        double size = Math.abs(value);
        int decimals = digits - 1 - (int) Math.floor(Math.log10(size));
        if (decimals < 0 || decimals >= TENS.length || !Double.isFinite(value)) {
            return new BigDecimal(value, new MathContext(digits))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        long scaled = Math.round(size * TENS[decimals]);
        while (decimals > 0 && scaled % 10 == 0) {
            scaled /= 10;
            decimals--;
        }
        var text = new StringBuilder(24).append(scaled);
        while (text.length() <= decimals) {
            text.insert(0, '0');
        }
        if (decimals > 0) {
            text.insert(text.length() - decimals, '.');
        }
        return (value < 0 ? text.insert(0, '-') : text).toString();
    }

    /** A number for people to read, with a fixed number of decimals and commas between thousands. */
    public static String grouped(double value, int decimals) {
        BigDecimal rounded = new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP);
        var text = new StringBuilder(rounded.abs().toPlainString());
        for (int at = text.length() - (decimals == 0 ? 0 : decimals + 1) - 3; at > 0; at -= 3) {
            text.insert(at, ',');
        }
        return (rounded.signum() < 0 ? text.insert(0, '-') : text).toString();
    }

    /** A difference: as {@link #grouped}, with a plus sign where it shows a rise. */
    public static String signed(double value, int decimals) {
        String text = grouped(value, decimals);
        return value > 0 && !text.equals(grouped(0, decimals)) ? "+" + text : text;
    }

    /** A quantity in a sentence: three significant digits, or all those before the point. */
    public static String brief(double value) {
        return Math.abs(value) >= 100 ? grouped(value, 0) : significant(value, 3);
    }

    /** A share as a percentage. */
    public static String percent(double share) {
        return brief(Math.abs(share) < 1e-12 ? 0 : 100 * share) + " %";
    }

    /** How many decimals to show in amounts of money up to this size. Cents are shown only for small amounts. */
    public static int moneyDecimals(double largest) {
        return Math.abs(largest) < 10_000 ? 2 : 0;
    }
}
