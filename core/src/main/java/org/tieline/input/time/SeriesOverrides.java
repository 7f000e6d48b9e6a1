package org.tieline.input.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Headings;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.CellText;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.model.study.Series;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/**
 * A series.csv: values that replace those of the assets' own rows in some periods, under headings such as {@code Coal
 * 1.max_mw}.
 */
public final class SeriesOverrides {
    private record Target(Row asset, String column) {}

    private final InputTable table;
    private final TimelineLabels labels;
    private final PeriodTable values;
    private final BiPredicate<Row, Column> mayVary;
    private final Map<String, List<Row>> assets = new HashMap<>();
    private final NameIndex names;
    private final Map<Target, Column> columns = new HashMap<>();

    /** {@code mayVary} tells whether a column that can vary may do so in one asset's row. */
    public SeriesOverrides(
            InputTable table, List<InputTable> assetTables, TimelineLabels labels, BiPredicate<Row, Column> mayVary) {
        this.mayVary = mayVary;
        this.table = table;
        this.labels = labels;
        values = new PeriodTable(table, labels);
        List<Row> rows = table.otherHeadings().isEmpty()
                ? List.of()
                : assetTables.stream().flatMap(assets -> assets.rows().stream()).toList();
        rows.forEach(row ->
                assets.computeIfAbsent(row.name(), name -> new ArrayList<>()).add(row));
        names = new NameIndex(rows.stream().map(Row::name).toList());
        if (assetTables.stream().allMatch(InputTable::isUnderstood)) {
            table.otherHeadings().forEach(this::resolve);
        }
    }

    private void resolve(String heading) {
        int dot = heading.lastIndexOf('.');
        String name = Spelling.trim(heading.substring(0, Math.max(0, dot)));
        String suffix = heading.substring(dot + 1);
        int index = names.find(name);
        if (dot < 0 && Headings.isRemark(heading)) {
            table.headingWarning(heading, Problem.of("cells.ignoredColumn"));
        } else if (dot < 0) {
            table.headingError(
                    heading,
                    () -> Headings.nearly(heading, table.spec().columns())
                            .map(near -> CellText.nearly(near))
                            .orElse(Problem.of("timeInput.seriesHeading")));
        } else if (index == NameIndex.NONE) {
            table.headingError(
                    heading, () -> names.hint(Problem.of("timeInput.notAnAsset", "name", Spelling.quote(name)), name));
        } else {
            resolve(heading, assets.getOrDefault(names.names().get(index), List.of()), suffix);
        }
    }

    private void resolve(String heading, List<Row> named, String suffix) {
        List<Row> owners = named.stream()
                .filter(row -> Headings.find(suffix, varying(row)).isPresent())
                .toList();
        if (owners.isEmpty()
                && named.stream()
                        .anyMatch(row -> row.table().format() < 2
                                && Headings.find(suffix, row.table().spec().ofFormat2())
                                        .filter(column -> column.varies() != Column.Varies.NEVER)
                                        .isPresent())) {
            table.headingError(
                    heading,
                    () -> Problem.of(
                                    "timeInput.fixedInFormat1",
                                    "column",
                                    Spelling.quote(suffix),
                                    "name",
                                    Spelling.quote(named.get(0).name()))
                            .advising(Schema.TO_USE_FORMAT_2));
        } else if (owners.isEmpty()) {
            table.headingError(heading, () -> whyFixed(named.get(0), suffix));
        } else if (owners.stream().map(Row::table).distinct().count() > 1) {
            table.headingError(heading, () -> Problem.of("timeInput.assetTwice"));
        } else {
            Column column = Headings.find(suffix, varying(owners.get(0))).orElseThrow();
            Column headed = column.headed(heading);
            if (columns.putIfAbsent(new Target(owners.get(0), column.name()), headed) != null) {
                table.headingError(heading, () -> Problem.of("cells.columnTwice"));
            }
            table.check(headed);
        }
    }

    /** The columns of an asset that this table may change. */
    private Problem whyFixed(Row asset, String suffix) {
        List<Column> known = varying(asset);
        return Problem.of("timeInput.fixed", "column", Spelling.quote(suffix), "name", Spelling.quote(asset.name()))
                .advising(Headings.nearly(suffix, known)
                        .map(near -> Spelling.didYouMean(near.name()))
                        .orElseGet(() -> Text.of(
                                "timeInput.theseCan",
                                "columns",
                                Text.join(", ", known.stream().map(Column::name).toList()))));
    }

    private List<Column> varying(Row asset) {
        return asset.table().columns().stream()
                .filter(column -> column.varies() != Column.Varies.NEVER && mayVary.test(asset, column))
                .toList();
    }

    /** A column of an asset in each period: the series' value, else the asset's row's, else the default. */
    public Series of(Row asset, Column column) {
        return of(asset, column, Series.constant(column.fallback()));
    }

    /** The same, for a column whose default changes with time. */
    public Series of(Row asset, Column column, Series fallback) {
        Series base = asset.has(column) ? Series.constant(asset.number(column)) : fallback;
        return headed(asset, column).map(headed -> values.series(headed, base)).orElse(base);
    }

    /**
     * How many periods a check on some columns of an asset must look at: all if any of them changes over time, and else
     * only the first.
     */
    public int periodsToCheck(Row asset, Column... some) {
        return Arrays.stream(some).anyMatch(column -> changes(asset, column))
                ? labels.timeline().size()
                : 1;
    }

    public int periods() {
        return labels.timeline().size();
    }

    public boolean changes(Row asset, Column column) {
        return headed(asset, column).isPresent();
    }

    /** Whether this table gives the column a value in a period. */
    public boolean changes(Row asset, Column column, int period) {
        return headed(asset, column)
                .flatMap(headed -> values.rowFor(headed, period))
                .isPresent();
    }

    /** Whether neither the asset's row nor this table gives the column a value. */
    public boolean isBlank(Row asset, Column column) {
        return !asset.has(column) && !changes(asset, column);
    }

    private Optional<Column> headed(Row asset, Column column) {
        return Optional.ofNullable(columns.get(new Target(asset, column.name())));
    }

    /** Reports the first period in which a minimum is above its maximum, at the cell that makes it so. */
    public void requireOrder(Row asset, Column minColumn, Series min, Column maxColumn, Series max) {
        int periods = periodsToCheck(asset, minColumn, maxColumn);
        for (int t = 0; t < periods; t++) {
            if (min.at(t) > max.at(t)) {
                Problem problem = Problem.of(
                        "timeInput.minAboveMax",
                        "minColumn",
                        minColumn.name(),
                        "min",
                        CellText.show(min.at(t)),
                        "name",
                        Spelling.quote(asset.name()),
                        "maxColumn",
                        maxColumn.name(),
                        "max",
                        CellText.show(max.at(t)));
                error(asset, List.of(minColumn, maxColumn), t, problem);
                return;
            }
        }
    }

    /**
     * Reports values that clash in a period. The error points at series.csv if that gives one of them, and else at the
     * first of the columns in the asset's row.
     */
    public void error(Row asset, List<Column> clashing, int period, Problem problem) {
        for (Column column : clashing) {
            Optional<Column> headed = headed(asset, column);
            Optional<Row> row = headed.flatMap(changing -> values.rowFor(changing, period));
            if (row.isPresent()) {
                row.get().error(headed.orElseThrow(), labels.in(period, problem));
                return;
            }
        }
        asset.error(clashing.get(0), problem);
    }
}
