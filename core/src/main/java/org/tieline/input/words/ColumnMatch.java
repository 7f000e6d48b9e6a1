package org.tieline.input.words;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Headings;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.text.Problem;

/**
 * The column that a heading names, perhaps in other words or in another unit.
 *
 * @param unit the heading's; null where it states none, or is the column's own name
 * @param rank how far the words are from the column's own; {@link #EXACT} where it is the column's name
 */
public record ColumnMatch(Column column, @Nullable Unit unit, int rank) {
    public static final int EXACT = -1;

    private static final Pattern MULTIPLE =
            Pattern.compile("[kgt]wh|[km]t(co2)?|kg|k|m|mm|mil(l.*|es|h.*)?|thousands?|10\\d*|000");

    public static Optional<ColumnMatch> exact(String heading, List<Column> columns) {
        return isWords(heading)
                ? Headings.find(heading, columns).map(column -> new ColumnMatch(column, null, EXACT))
                : Optional.empty();
    }

    /** The one column that a heading can mean. Empty where there is none, or its unit would have to tell which. */
    public static Optional<ColumnMatch> of(String heading, List<Column> columns) {
        Optional<ColumnMatch> exact = exact(heading, columns);
        if (exact.isPresent() || !isWords(heading) || Headings.isRemark(heading)) {
            return exact;
        }
        TypedHeading typed = TypedHeading.of(heading);
        var found = new ArrayList<ColumnMatch>();
        for (Column column : columns) {
            Unit unit = typed.unit();
            boolean unitAlone = typed.phrase().isEmpty() && unit != null && column.required() && !unit.is(Unit.MONEY);
            if (unit != null && unit.is(Unit.ENERGY) && !unitAlone && column.isMoney()) {
                // "costo_mwh" is a cost per MWh, as "cost_mwh" is.
                unit = new Unit("per_" + unit.base(), BigDecimal.ONE.divide(unit.factor(), MathContext.DECIMAL64), "");
            }
            int rank = unitAlone ? 0 : Vocabulary.rank(typed.phrase(), column);
            if (rank >= 0 && (unit == null ? !typed.phrase().isEmpty() : converts(unit, column))) {
                found.add(new ColumnMatch(column, unit, rank));
            } else {
                inUsersUnit(heading, column).ifPresent(found::add);
            }
        }
        // "Desde" is a link's from before it is its from_stage.
        boolean settled =
                found.size() == 1 || (found.size() > 1 && !found.get(0).column().isNumber());
        return settled ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** Matches "Price (USD/MMBtu)" or "Heat rate (MMBtu/MWh)", but no heading whose unit would change the numbers. */
    private static Optional<ColumnMatch> inUsersUnit(String heading, Column column) {
        boolean ofFuel = column.name().startsWith("fuel_");
        return (ofFuel || hasUsersUnit(column)
                        ? TypedHeading.bracketed(heading)
                        : Optional.<TypedHeading.Labelled>empty())
                .filter(parts -> Vocabulary.rank(TypedHeading.phrase(parts.label()), column) >= 0)
                .filter(parts -> ofFuel ? parts.unit().matches("(?i).*/ ?mwh") : !isScaled(parts.unit(), column))
                .map(parts ->
                        new ColumnMatch(column, ofFuel ? TypedHeading.of(column).unit() : null, 0));
    }

    /** Whether a sum of money, or a quota that may be in MWh or tonnes, is stated in a multiple of those. */
    private static boolean isScaled(String unit, Column column) {
        List<String> words = Unit.words(unit);
        int per = words.contains("per") ? words.indexOf("per") : words.size();
        boolean ofMoney = column.name().equals("price") || column.name().endsWith("cost");
        boolean ofQuota = column.name().matches("min|max|.+_cost");
        return (ofMoney
                        && per > 0
                        && Unit.of(words.subList(0, per))
                                .filter(above -> above.is(Unit.MONEY) && above.isBase())
                                .isEmpty())
                || (ofQuota && words.stream().anyMatch(MULTIPLE.asMatchPredicate()));
    }

    /** The column that a heading's words name, whatever unit follows them. */
    public static Optional<Column> byWords(String heading, List<Column> columns) {
        String phrase = TypedHeading.bracketed(heading)
                .map(parts -> TypedHeading.phrase(parts.label()))
                .orElseGet(() -> TypedHeading.of(heading).phrase());
        return columns.stream()
                .filter(column -> !phrase.isEmpty() && Vocabulary.rank(phrase, column) >= 0)
                .findFirst();
    }

    private static boolean isWords(String heading) {
        return heading.chars().anyMatch(Character::isLetter);
    }

    /** Whether values in a unit can be turned into the column's. */
    public static boolean converts(Unit unit, Column column) {
        Unit own = TypedHeading.of(column).unit();
        if (own == null) {
            return unit.is(Unit.SHARE) ? column.type().isShare() : unit.is(Unit.TIME) && isHours(column);
        }
        return unit.is(own.base())
                || (unit.is(Unit.ENERGY) && Schema.isDemand(column))
                || (unit.isPercent() && own.is(Unit.VOLUME));
    }

    private static boolean isHours(Column column) {
        return column.name().endsWith(Schema.HOURS.name());
    }

    /** Whether any unit will do, as for a fuel's price or a reactance. */
    public static boolean hasUsersUnit(Column column) {
        return column.isNumber()
                && (!column.type().isShare() || column.equals(Schema.LOAD_SHARE))
                && !isHours(column)
                && TypedHeading.of(column).unit() == null;
    }

    /** What to say of a heading that has the words of one of these columns, and a unit that does not suit it. */
    public static Optional<Problem> wrongUnit(String heading, List<Column> columns) {
        return TypedHeading.bracketed(heading)
                .filter(parts -> of(heading, columns).isEmpty())
                .flatMap(parts -> byWords(heading, columns)
                        .filter(Column::isNumber)
                        .map(column -> Problem.of(
                                "shapes.wrongUnit", "unit", Spelling.quote(parts.unit()), "column", column.name())));
    }

    /** Whether the column has a unit, and the heading does not say which. */
    public boolean lacksUnit() {
        return rank != EXACT && unit == null && TypedHeading.of(column).unit() != null;
    }
}
