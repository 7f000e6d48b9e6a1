package org.tieline.input.shape;

import java.util.ArrayList;
import java.util.regex.Pattern;
import org.tieline.input.loose.LooseTable;
import org.tieline.input.schema.Headings;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.Numeral;
import org.tieline.input.table.Sheet;
import org.tieline.input.words.ColumnMatch;
import org.tieline.input.words.TypedHeading;
import org.tieline.input.words.Unit;
import org.tieline.text.Problem;

/** Moves a row of units into the headings above it. */
final class UnitsRow {
    /** What such a row has under a column of labels, or of pure numbers. */
    private static final Pattern NO_UNIT = Pattern.compile(
            "[(\\[]?([-–—]*|units?|unidad(es?)?|texto?|name|label|n/?a|yes/no|[sy]/n|si/no|sim/nao|[ya]{4}-mm(-dd)?)[)\\]:]?");

    private static final Pattern DASHES = Pattern.compile("[-–—]+");

    private UnitsRow() {}

    static void merge(LooseTable table) {
        if (!table.rows().isEmpty()
                && isUnits(table, table.header(), table.rows().get(0))) {
            table.replace(
                    merged(table, table.header(), table.rows().get(0)),
                    table.rows().subList(1, table.rows().size()));
        }
    }

    /** Whether a line has no number and no label, and has a unit under some heading that may be of numbers. */
    static boolean isUnits(LooseTable table, Sheet.Line headings, Sheet.Line line) {
        boolean any = false;
        boolean dashes = line.width() > 1;
        for (int i = 0; i < line.width(); i++) {
            String cell = line.cell(i);
            if (saysNothing(cell)) {
                // A row of nothing but dashes states no unit, and is no data either.
                dashes &= cell.isEmpty() || DASHES.matcher(cell).matches();
                continue;
            }
            dashes = false;
            ColumnMatch match = ColumnMatch.of(headings.cell(i), table.columns).orElse(null);
            if (Numeral.parse(cell) != null
                    || (match != null && !match.column().isNumber() && !cell.matches("[(\\[].*[)\\]]"))) {
                return false;
            }
            // A user's own column may hold anything, so it proves nothing.
            any |= Unit.parse(cell).isPresent()
                    && (table.isByStage()
                            || table.spec.open()
                            || match != null
                            || ColumnMatch.byWords(headings.cell(i), table.columns)
                                    .isPresent());
        }
        return any || dashes;
    }

    static Sheet.Line merged(LooseTable table, Sheet.Line headings, Sheet.Line units) {
        var cells = new ArrayList<>(headings.cells());
        for (int i = 0; i < headings.width(); i++) {
            String heading = headings.cell(i);
            String unit = units.cell(i).replaceFirst("(?s)^[(\\[](.*)[)\\]]$", "$1");
            ColumnMatch match = ColumnMatch.of(heading, table.columns).orElse(null);
            if (heading.isEmpty()
                    || saysNothing(unit)
                    || Headings.isRemark(heading)
                    || (match != null && !match.column().isNumber())) {
                continue;
            }
            boolean ofAsset = match == null && table.spec.further() != null;
            Unit above = ofAsset
                    ? TypedHeading.bracketed(heading)
                            .flatMap(parts -> Unit.parse(parts.unit()))
                            .orElse(null)
                    : TypedHeading.of(heading.substring(heading.lastIndexOf('.') + 1))
                            .unit();
            Unit below = Unit.parse(unit).orElse(null);
            if (above == null || (below != null && below.isPercent() && above.is(Unit.VOLUME))) {
                boolean repeats = TypedHeading.phrase(unit).equals(TypedHeading.phrase(heading));
                cells.set(i, repeats ? heading : heading + " (" + unit + ")");
            } else if (below != null && (below.isSameAs(above) || isCurrencyOf(below, above))) {
                if (!below.currency().isEmpty()) {
                    table.problems.currency(table.place(units, i), below.currency());
                }
            } else if (match != null || table.spec.open()) {
                table.problems.error(
                        table.place(units, i), Problem.of("shapes.unitBelowHeading", "unit", Spelling.quote(unit)));
            }
        }
        table.problems.note(table.place(units), Problem.of("shapes.unitsRow"));
        return headings.with(cells);
    }

    /** Whether a unit is only the money of one such as "per MWh". */
    private static boolean isCurrencyOf(Unit below, Unit above) {
        return below.is(Unit.MONEY) && below.isBase() && above.base().startsWith("per_");
    }

    private static boolean saysNothing(String cell) {
        return cell.isEmpty()
                || NO_UNIT.matcher(Spelling.bare(Spelling.shorten(cell))).matches();
    }
}
