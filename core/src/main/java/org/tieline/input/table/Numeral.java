package org.tieline.input.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as it was typed, with what it means in each notation: in plain form, or null where it is no number there.
 *
 * @param unit what stood before or after the digits, such as {@code %}, {@code R$} or {@code MW}
 */
public record Numeral(@Nullable String withPoint, @Nullable String withComma, String unit) {
    /** What stands between the whole part of a number and its decimals. */
    public enum Mark {
        POINT,
        COMMA
    }

    public static final int LONGEST = 400;
    private static final Pattern PARTS = Pattern.compile("(?<sign>[+-]?) ?(?<before>[A-Z]{0,3}\\p{Sc}|[A-Z]{3})? ?"
            + "(?<inner>-?)(?<digits>[.,]?\\d(?:[\\d.,' ]*[\\d.,])?)(?<power>[eE][+-]?\\d{1,3})?"
            + " ?(?<after>[%\\p{Sc}\\p{L}].*)?");
    private static final Pattern FULL_WIDTH = Pattern.compile("[０-９．，＋－％]+");
    private static final Pattern POINT =
            Pattern.compile("(\\d*|[1-9]\\d{0,2}([, '])\\d{3}(\\2\\d{3})*|[1-9]\\d?(,\\d\\d)+,\\d{3})(\\.\\d*)?");
    private static final Pattern COMMA = Pattern.compile("(\\d*|[1-9]\\d{0,2}([. '])\\d{3}(\\2\\d{3})*)(,\\d+)?");

    /** Parses a cell's text; null where it is a number with neither decimal mark. */
    public static @Nullable Numeral parse(String text) {
        Numeral plain = plain(text);
        if (plain != null || text.isEmpty() || text.length() > LONGEST) {
            return plain;
        }
        String even =
                narrow(text).replaceAll("\\p{Zs}+", " ").replaceAll("[−–]", "-").replace('’', '\'');
        // Accountants put a negative amount in brackets.
        Matcher parts = PARTS.matcher(even.replaceFirst("^([^\\d(]*)\\((.*)\\)$", "-$1$2"));
        if (!parts.matches()
                || (!parts.group("sign").isEmpty() && !parts.group("inner").isEmpty())
                || (parts.group("before") != null && parts.group("after") != null)) {
            return null;
        }
        String sign = parts.group("sign").equals("-") ? "-" : parts.group("inner");
        String digits = parts.group("digits");
        String power = parts.group("power") == null ? "" : parts.group("power");
        String point = POINT.matcher(digits).matches() ? digits.replaceAll("[, ']", "") : null;
        String comma =
                COMMA.matcher(digits).matches() ? digits.replaceAll("[. ']", "").replace(',', '.') : null;
        if (!power.isEmpty() && point != null && comma != null && !point.equals(comma)) {
            // Nobody groups thousands before an exponent.
            point = digits.contains(".") ? point : null;
            comma = digits.contains(",") ? comma : null;
        }
        String unit = parts.group("before") != null ? parts.group("before") : parts.group("after");
        return point == null && comma == null
                ? null
                : new Numeral(
                        point == null ? null : sign + point + power,
                        comma == null ? null : sign + comma + power,
                        unit == null ? "" : unit);
    }

    /** Keyboards for Chinese and Japanese type digits and their signs in full-width forms. */
    private static String narrow(String text) {
        return FULL_WIDTH.matcher(text).replaceAll(found -> Normalizer.normalize(found.group(), Normalizer.Form.NFKC));
    }

    /**
     * Parses the usual case without regular expressions, for speed: digits with at most one point. Null for anything
     * else.
     */
    private static @Nullable Numeral plain(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int point = -1;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.' && point < 0 && i > start) {
                point = i;
            } else if (c < '0' || c > '9') {
                return null;
            }
        }
        if (point < 0) {
            return text.length() == start ? null : new Numeral(text, text, "");
        }
        boolean mayGroup = text.length() - point == 4 && point - start <= 3 && text.charAt(start) != '0';
        return new Numeral(text, mayGroup ? text.replace(".", "") : null, "");
    }

    /** Whether it is one number with a decimal point and another with a decimal comma, as 1,234 is. */
    boolean isAmbiguous() {
        return withPoint != null && withComma != null && !withPoint.equals(withComma);
    }

    /** The mark that it must have been written with; null where either will do. */
    @Nullable
    Mark proof() {
        return withComma == null ? Mark.POINT : withPoint == null ? Mark.COMMA : null;
    }

    /** The mark with which an ambiguous number has decimals rather than thousands. */
    Mark fractional() {
        return withPoint != null && withPoint.contains(".") ? Mark.POINT : Mark.COMMA;
    }

    /** The larger reading of an ambiguous number. */
    double asThousands() {
        return Math.abs(Double.parseDouble(text(fractional() == Mark.POINT ? Mark.COMMA : Mark.POINT)));
    }

    /** The number in plain form, with the given mark if it can be read so. A percentage becomes a share. */
    public String text(Mark mark) {
        String text =
                String.valueOf((mark == Mark.POINT && withPoint != null) || withComma == null ? withPoint : withComma);
        return unit.equals("%")
                ? new BigDecimal(text).movePointLeft(2).stripTrailingZeros().toPlainString()
                : text;
    }
}
