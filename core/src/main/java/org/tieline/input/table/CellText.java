package org.tieline.input.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Headings;
import org.tieline.input.schema.Spelling;
import org.tieline.text.Text;

/**
 * Recognises what a cell holds besides digits, such as yes or no, a unit or a spreadsheet's error, and words the
 * messages about cells.
 */
public final class CellText {
    /** The text that is given to a cell whose formula was saved with no value. */
    public static final String UNCALCULATED = "#UNCALCULATED!";

    private static final Set<String> YES = Set.of("yes", "y", "si", "sim", "s", "true", "verdadero", "verdadeiro", "1");
    private static final Set<String> NO = Set.of("no", "n", "nao", "false", "falso", "0");
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#[¡¿]?[\\p{Lu}/0_]{3,}[!?]|#N/[ADV]|#{4,}|Err:5\\d\\d");
    private static final Pattern CURRENCY = Pattern.compile("(US|R|NZ|AU?|CA?|MX)?\\p{Sc}");

    private CellText() {}

    public static Optional<Boolean> yesOrNo(String text) {
        String word = Spelling.bare(text).replaceFirst("(?<=^[01])[.,]0+$", "");
        return YES.contains(word) || NO.contains(word) ? Optional.of(YES.contains(word)) : Optional.empty();
    }

    /** What to say of a cell such as {@code #REF!}, which is neither a name nor a number. */
    public static Optional<String> spreadsheetError(String text) {
        if (text.equals(UNCALCULATED)) {
            return Optional.of(
                    "this formula has no stored value. Open the workbook in a spreadsheet program, and save it again");
        }
        return (text.startsWith("#") || text.startsWith("Err:"))
                        && SPREADSHEET_ERROR.matcher(text).matches()
                ? Optional.of(Spelling.quote(text) + " is a spreadsheet's error. Mend the formula, or type the value")
                : Optional.empty();
    }

    /** Whether a unit typed beside a number, such as % or MW, suits the column. */
    static boolean isUnitOf(String unit, Column column) {
        if (unit.isEmpty() || unit.equals("%")) {
            return unit.isEmpty() || column.type().isShare();
        }
        return column.isMoney()
                ? CURRENCY.matcher(unit).matches() || Headings.isCurrency(unit)
                : Headings.isUnitOf(unit, column);
    }

    static String whyNoNumber(String text, @Nullable Numeral numeral, Column column) {
        if (SpreadsheetDates.isDate(text)) {
            return "is a date, not a number. A spreadsheet may have changed it: format the cell as a number, and type it again";
        }
        if (numeral != null) {
            return "is not a number in this column's unit. Convert it, and write the number alone";
        }
        if (text.startsWith("=")) {
            return "is not a number: a formula needs a workbook. Write its value";
        }
        return "is not a number. Write one"
                + (column.required() || column.whenBlank().isEmpty()
                        ? ""
                        : ", or leave the cell blank (" + column.whenBlank() + ")")
                + (Double.isInfinite(column.fallback()) ? "" : noLimit(column));
    }

    static String noLimit(Column column) {
        if (Double.isInfinite(column.fallback())) {
            return ". Leave the cell blank for no limit";
        }
        return column.type() == Column.Type.LIMIT ? ". For no limit, write inf" : "";
    }

    public static String rangeRemedy(double value, Column column) {
        if (column.type() == Column.Type.PROBABILITY && value == 0) {
            return ". Remove a scenario that cannot happen";
        }
        return column.type().isShare() && value >= 1 && value < 100
                ? ". For " + show(value) + " %, write " + show(value / 100) + " or " + show(value) + "%"
                : "";
    }

    /** What to say of a heading or a setting that is nearly a known one. */
    public static String nearly(String kind, Column meant) {
        return "unknown " + kind + ": did you mean " + meant.name() + "?"
                + (meant.type() == Column.Type.TEXT || meant.type() == Column.Type.YES_NO
                        ? ""
                        : " Rename it, and convert its values if they are in another unit");
    }

    /** A number as a message shows it. */
    public static Text show(double value) {
        return Text.number(
                Double.isFinite(value)
                        ? new BigDecimal(value, new MathContext(12))
                                .stripTrailingZeros()
                                .toPlainString()
                        : value > 0 ? NoLimit.PLAIN : String.valueOf(value));
    }
}
