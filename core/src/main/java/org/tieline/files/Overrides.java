package org.tieline.files;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tieline.study.Series;

/** A series.csv, laid over the tables of the assets that it serves. */
final class Overrides {
    private final Table table;
    private final Labels labels;
    private final TimeTable values;
    private final Set<String> used = new HashSet<>();

    Overrides(Table table, Labels labels) {
        this.table = table;
        this.labels = labels;
        values = new TimeTable(table, labels);
    }

    /** A column of an asset in each period: the series' value, else the asset's row's, else the default. */
    Series of(Row asset, Column column) {
        return of(asset, column, Series.constant(column.fallback()));
    }

    /** The same, for a column whose default changes with time. */
    Series of(Row asset, Column column, Series fallback) {
        Series base = asset.has(column) ? Series.constant(asset.number(column)) : fallback;
        Column headed = headed(asset, column);
        if (table.indexOf(headed) < 0) {
            return base;
        }
        if (!used.add(headed.name())) {
            table.headingError(headed.name(), "two tables have an asset of this name; rename one of them");
        }
        return values.series(headed, base);
    }

    /** Reports the first period in which a minimum is above its maximum, at the cell that makes it so. */
    void requireOrder(Row asset, Column minColumn, Series min, Column maxColumn, Series max) {
        for (int t = 0; t < labels.timeline().size(); t++) {
            if (min.at(t) > max.at(t)) {
                String cause = minColumn.name() + " " + Cells.show(min.at(t)) + " of \"" + asset.name()
                        + "\" is above its " + maxColumn.name() + " " + Cells.show(max.at(t));
                for (Column column : List.of(headed(asset, minColumn), headed(asset, maxColumn))) {
                    Optional<Row> row = values.rowFor(column, t);
                    if (row.isPresent()) {
                        row.get().error(column, cause + " in " + labels.describe(t));
                        return;
                    }
                }
                asset.error(minColumn, cause);
                return;
            }
        }
    }

    /** Reports the columns that no asset has asked for. */
    void rejectOthers() {
        table.otherHeadings().stream()
                .filter(heading -> !used.contains(heading))
                .forEach(heading -> table.headingError(
                        heading, "this is not <name>.<column> of an asset's value that can change over time"));
    }

    private static Column headed(Row asset, Column column) {
        return column.headed(asset.name() + "." + column.name());
    }
}
