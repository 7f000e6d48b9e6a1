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
import org.tieline.text.Problem;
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
    public static Optional<Problem> spreadsheetError(String text) {
        if (text.equals(UNCALCULATED)) {
            return Optional.of(Problem.of("cells.uncalculated"));
        }
        return (text.startsWith("#") || text.startsWith("Err:"))
                        && SPREADSHEET_ERROR.matcher(text).matches()
                ? Optional.of(Problem.of("cells.spreadsheetError", "value", Spelling.quote(text)))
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

    static Problem whyNoNumber(String text, @Nullable Numeral numeral, Column column) {
        String value = Spelling.quote(text);
        if (SpreadsheetDates.isDate(text)) {
            return Problem.of("cells.date", "value", value);
        }
        if (numeral != null) {
            return Problem.of("cells.otherUnit", "value", value);
        }
        if (text.startsWith("=")) {
            return Problem.of("cells.formula", "value", value);
        }
        Problem problem = Problem.of("cells.notANumber", "value", value)
                .advising(
                        column.required() || column.whenBlank().equals(Text.EMPTY)
                                ? Text.of("cells.writeOne")
                                : Text.of("cells.writeOneOrBlank", "default", column.whenBlank()));
        return Double.isInfinite(column.fallback()) ? problem : withNoLimit(problem, column);
    }

    static Problem withNoLimit(Problem problem, Column column) {
        if (Double.isInfinite(column.fallback())) {
            return problem.advising(Text.of("cells.blankForNoLimit"));
        }
        return column.type() == Column.Type.LIMIT ? problem.advising(Text.of("cells.infForNoLimit")) : problem;
    }

    public static Problem withRangeRemedy(Problem problem, double value, Column column) {
        if (column.type() == Column.Type.PROBABILITY && value == 0) {
            return problem.advising(Text.of("cells.removeScenario"));
        }
        return column.type().isShare() && value >= 1 && value < 100
                ? problem.advising(Text.of("cells.asShare", "percent", show(value), "share", show(value / 100)))
                : problem;
    }

    /** What to say of a heading or a setting that is nearly a known one. */
    public static Problem nearly(Column meant) {
        return nearly(Problem.of("cells.unknownColumn"), meant);
    }

    /** Adds the name that was probably meant. */
    public static Problem nearly(Problem unknown, Column meant) {
        Problem asked = unknown.advising(Spelling.didYouMean(meant.name()));
        return meant.isNumber() ? asked.advising(Text.of("cells.renameAndConvert")) : asked;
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
