package org.tieline.input.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.Numeral.Mark;
import org.tieline.input.words.Unit;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/**
 * Reads the numbers of one table, with the decimal mark that its own numbers show, or else the one that the rest of the
 * study uses.
 */
public final class NumberReader {
    /**
     * What a cell means.
     *
     * @param plain the number with a decimal point and nothing else, or {@code inf}; null where the cell is refused
     * @param remark why it is refused, or why its reading is in doubt; else null
     */
    public record Reading(@Nullable String plain, @Nullable Problem remark) {
        public double value() {
            return plain == null
                    ? Double.NaN
                    : plain.equals(NoLimit.PLAIN) ? Double.POSITIVE_INFINITY : Double.parseDouble(plain);
        }
    }

    /**
     * Numbers must be below this. HiGHS takes 1e20 for infinity, and a value is multiplied by hours before it gets
     * there.
     */
    private static final double LARGEST = 1e15;

    private final char separator;
    private final DecimalMarkJudge study;
    private final Set<Mark> proven = EnumSet.noneOf(Mark.class);
    private final Set<Mark> likely = EnumSet.noneOf(Mark.class);
    private final Map<Mark, Optional<DecimalMarkJudge.Verdict>> verdicts = new EnumMap<>(Mark.class);

    public NumberReader(char separator, DecimalMarkJudge study) {
        this.separator = separator;
        this.study = study;
    }

    /** Notes which decimal mark a cell shows, if any. Every cell is observed before any is read. Tells whether it could be two numbers. */
    public boolean observe(String text, Column column) {
        Numeral numeral = Numeral.parse(text);
        Mark proof = numeral == null ? null : numeral.proof();
        if (proof != null) {
            proven.add(proof);
        } else if (numeral != null && numeral.isAmbiguous() && numeral.asThousands() > column.ceiling()) {
            likely.add(numeral.fractional());
        }
        return numeral != null && numeral.isAmbiguous();
    }

    boolean hasProof() {
        return !proven.isEmpty();
    }

    /** The decimal marks that the table's own numbers show. */
    Set<Mark> marks() {
        return proven.isEmpty() ? likely : proven;
    }

    /**
     * Reads a cell that is not blank. {@code stored} says that a workbook holds it as a number, so that its decimal
     * mark is not in doubt.
     */
    public Reading read(String text, boolean stored, Column column) {
        if (column.type() == Column.Type.YES_NO) {
            return CellText.yesOrNo(text)
                    .map(yes -> new Reading(yes ? "1" : "0", null))
                    .orElseGet(() -> refuse(Problem.of("cells.notYesOrNo", "value", Spelling.quote(text))));
        }
        Numeral numeral = Numeral.parse(text);
        if (numeral == null && NoLimit.isSpelt(text, column)) {
            return column.type() == Column.Type.LIMIT
                    ? new Reading(NoLimit.PLAIN, null)
                    : refuse(Problem.of("cells.infinite", "value", Spelling.quote(text)));
        }
        if (numeral == null || !CellText.isUnitOf(numeral.unit(), column)) {
            return refuse(CellText.whyNoNumber(text, numeral, column));
        }
        Reading reading = stored || !numeral.isAmbiguous()
                ? new Reading(numeral.text(Mark.POINT), null)
                : settle(text, numeral, column);
        double value = reading.value();
        if (Math.abs(value) >= LARGEST) {
            return refuse(CellText.withNoLimit(Problem.of("cells.tooLarge", "value", Spelling.quote(text)), column));
        }
        if (reading.plain() == null || column.type().allows(value)) {
            return reading;
        }
        Problem outside = Problem.of(
                "cells.outOfRange",
                "value",
                Spelling.quote(text),
                "allowed",
                column.type().description());
        return refuse(text.contains("%") && value > 0 ? outside : CellText.withRangeRemedy(outside, value, column));
    }

    /** Reads a cell that is in another unit than its column's, and converts it. */
    Reading convert(String text, boolean stored, Column column, CellUnits.Scale scale) {
        Reading typed = readIn(text, stored, column, scale.unit());
        if (typed.plain() == null || typed.plain().equals(NoLimit.PLAIN)) {
            return typed;
        }
        if (scale.refusal() != null) {
            return refuse(scale.refusal().apply(Spelling.quote(text)));
        }
        BigDecimal value =
                BigDecimal.valueOf(typed.value()).multiply(scale.times()).divide(scale.over(), MathContext.DECIMAL64);
        Reading converted = read(value.stripTrailingZeros().toPlainString(), true, column);
        if (converted.plain() != null) {
            return new Reading(converted.plain(), typed.remark());
        }
        Text result = CellText.show(value.doubleValue());
        return refuse(
                column.type().allows(value.doubleValue())
                        ? Problem.of("cells.becomesTooLarge", "value", Spelling.quote(text), "result", result)
                        : Problem.of(
                                "cells.becomesOutOfRange",
                                "value",
                                Spelling.quote(text),
                                "result",
                                result,
                                "allowed",
                                column.type().description()));
    }

    /** Reads a cell's number in the given unit, which the cell may repeat. */
    Reading readIn(String text, boolean stored, Column column, Unit unit) {
        Numeral numeral = Numeral.parse(text);
        boolean repeats = numeral != null
                && !numeral.unit().isEmpty()
                && text.endsWith(numeral.unit())
                && Unit.parse(numeral.unit()).filter(unit::isSameAs).isPresent();
        Column any = column.retyped(
                        numeral != null && !numeral.unit().isEmpty() && column.isMoney() ? column.name() : "amount",
                        column.type() == Column.Type.LIMIT ? Column.Type.LIMIT : Column.Type.NUMBER)
                .withCeiling(
                        unit.isPercent()
                                ? 100
                                : column.ceiling() / unit.factor().doubleValue());
        return read(
                numeral != null && repeats
                        ? Spelling.trim(
                                text.substring(0, text.length() - numeral.unit().length()))
                        : text,
                stored,
                any);
    }

    /** How to write a number such as 1,234 so that it can be read in only one way. */
    static Text remedy(String text, String large) {
        return Text.of(
                "cells.thousandsOrDecimals", "large", large, "small", text.replaceFirst("(\\d)(\\D*)$", "$10$2"));
    }

    private Reading settle(String text, Numeral numeral, Column column) {
        Mark written = numeral.fractional();
        Set<Mark> own = marks();
        boolean onlyDecimals = numeral.asThousands() > column.ceiling();
        if (onlyDecimals && (proven.isEmpty() || proven.contains(written))) {
            return new Reading(numeral.text(written), null);
        }
        if (own.size() == 1 && !onlyDecimals) {
            return new Reading(numeral.text(own.iterator().next()), null);
        }
        DecimalMarkJudge.Verdict verdict = own.isEmpty()
                ? verdicts.computeIfAbsent(written, mark -> Optional.ofNullable(study.settle(separator, mark)))
                        .orElse(null)
                : null;
        String small = numeral.text(written);
        String large = numeral.text(written == Mark.POINT ? Mark.COMMA : Mark.POINT);
        Text remedy = remedy(text, large);
        if (verdict == null) {
            return refuse(Problem.of(
                            "cells.ambiguous",
                            "value",
                            Spelling.quote(text),
                            "small",
                            Text.number(small),
                            "large",
                            large,
                            "mixed",
                            !own.isEmpty())
                    .advising(remedy));
        }
        String plain = numeral.text(verdict.mark());
        return new Reading(
                plain,
                verdict.doubtful()
                        ? Problem.of("cells.readAsOthers", "value", Spelling.quote(text), "number", Text.number(plain))
                                .advising(remedy)
                        : null);
    }

    private static Reading refuse(Problem problem) {
        return new Reading(null, problem);
    }
}
