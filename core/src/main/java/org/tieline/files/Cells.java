package org.tieline.files;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** What the text of one cell means. */
final class Cells {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    /** HiGHS takes 1e20 for infinity, and a number here is multiplied by hours on its way there. */
    private static final double LARGEST = 1e15;

    private Cells() {}

    /** The cell as a number, with 1 for yes and 0 for no; NaN if it is not of the type. */
    static double parse(String text, Column.Type type) {
        if (type == Column.Type.YES_NO) {
            return text.equalsIgnoreCase("yes") ? 1 : text.equalsIgnoreCase("no") ? 0 : Double.NaN;
        }
        double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        return Math.abs(value) < LARGEST && type.allows(value) ? value : Double.NaN;
    }

    /** A number as a message shows it. */
    static String show(double value) {
        return new BigDecimal(value, new MathContext(12)).stripTrailingZeros().toPlainString();
    }
}
