package org.tieline.input.shape;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.input.loose.LooseTable;
import org.tieline.input.loose.Surroundings;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.schema.StudyTables;
import org.tieline.input.table.CellText;
import org.tieline.input.table.CellUnits;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.input.table.Sheet;
import org.tieline.input.words.ColumnMatch;
import org.tieline.input.words.TypedHeading;
import org.tieline.input.words.Unit;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Gives a table's headings the format's own names, and converts the cells under those that state another unit. */
final class UnitConversions implements CellUnits {
    private static final Unit PERCENT = Unit.parse("%").orElseThrow();

    /** The columns of series.csv, each name once. */
    private static final List<Column> VARYING = List.copyOf(StudyTables.VARYING.stream()
            .collect(Collectors.toMap(Column::name, column -> column, (first, second) -> first, LinkedHashMap::new))
            .values());

    private final LooseTable table;
    private final List<String> headings;
    private final Map<Integer, String> typed = new HashMap<>();
    private final Map<Integer, Unit> units = new HashMap<>();
    private final BitSet overHours = new BitSet();
    private final BitSet volumes = new BitSet();
    private final Map<String, Unit> settings;
    private @Nullable PeriodAmounts amounts;
    private @Nullable List<InputTable> assets;
    private @Nullable InputTable reservoirs;

    UnitConversions(LooseTable table) {
        this.table = table;
        settings = table.spec.equals(Schema.STUDY) ? SettingNames.rename(table) : Map.of();
        headings = new ArrayList<>(table.header().cells());
        var first = new HashMap<Column, Integer>();
        table.matches().forEach((index, match) -> {
            Integer twin = first.putIfAbsent(match.column(), index);
            if (twin == null || match.rank() == ColumnMatch.EXACT) {
                use(index, match, "");
            } else {
                throw new InputException(
                        place(index),
                        Problem.of(
                                "shapes.twinColumns",
                                "other",
                                Spelling.quote(table.header().cell(twin)),
                                "column",
                                match.column().name()));
            }
        });
        IntStream.of(table.furtherColumns()).forEach(this::useFurther);
        volumes.stream().filter(i -> !units.containsKey(i)).forEach(this::notePercentages);
        if (!typed.isEmpty()) {
            table.replace(table.header().with(headings), table.rows());
        }
    }

    /** What the part after the dot means in a heading of series.csv. */
    static Optional<ColumnMatch> ofSeries(String heading) {
        int dot = heading.lastIndexOf('.');
        return dot < 0 ? Optional.empty() : ColumnMatch.of(heading.substring(dot + 1), VARYING);
    }

    /** "Caudal mínimo" is one column of a hydro row, and another of a channel. */
    private Optional<ColumnMatch> ofItsAsset(String heading) {
        int dot = heading.lastIndexOf('.');
        if (dot < 0) {
            return Optional.empty();
        }
        if (assets == null) {
            assets = table.study.assets();
        }
        return assets.stream()
                .filter(owner -> owner.names().find(Spelling.trim(heading.substring(0, dot))) != NameIndex.NONE)
                .flatMap(owner -> ColumnMatch.of(heading.substring(dot + 1), owner.columns()).stream())
                .filter(match -> match.column().varies() != Column.Varies.NEVER)
                .findFirst();
    }

    private void useFurther(int index) {
        String heading = headings.get(index);
        Column further = table.spec.further();
        if (table.isOfSeries()) {
            ofSeries(heading)
                    .or(() -> ofItsAsset(heading))
                    .filter(match -> !match.lacksUnit())
                    .ifPresent(match -> use(index, match, heading.substring(0, heading.lastIndexOf('.') + 1)));
        } else if (further != null) {
            TypedHeading.labelled(heading).ifPresent(parts -> useAsset(index, parts, further));
        } else if (!table.spec.open()
                && table.matches().values().stream()
                        .anyMatch(match -> match.rank() > 0 && match.column().required())) {
            // In a table that is in other words throughout, this is one of its columns rather than a note.
            ColumnMatch.byWords(heading, table.columns)
                    .filter(column ->
                            column.isNumber() && !table.has(column) && table.hasNumbers(table.headerIndex(), index))
                    .filter(column -> !column.required())
                    .ifPresent(column -> table.problems.error(
                            place(index),
                            ColumnMatch.wrongUnit(heading, List.of(column)).orElse(CellText.nearly(column))));
        }
    }

    /** Takes the unit off a heading that names an asset, unless it is part of the asset's name. */
    private void useAsset(int index, TypedHeading.Labelled parts, Column further) {
        Unit unit = Unit.parse(parts.unit()).orElseThrow();
        boolean fits = table.isOfInflows()
                ? unit.is(Unit.FLOW) || unit.is(Unit.VOLUME)
                : unit.is("per_" + Unit.VOLUME) && !further.type().isShare();
        if (fits && reservoirs().names().find(headings.get(index)) == NameIndex.NONE) {
            if (!unit.currency().isEmpty()) {
                table.problems.currency(place(index), unit.currency());
            }
            rename(
                    index,
                    parts.label(),
                    unit,
                    unit.is(Unit.VOLUME),
                    table.isOfInflows() ? Text.literal("m³/s") : Text.of("shapes.moneyPerVolume"));
        }
    }

    private void use(int index, ColumnMatch match, String asset) {
        Column column = match.column();
        Unit own = TypedHeading.of(column).unit();
        volumes.set(index, own != null && own.is(Unit.VOLUME));
        if (match.rank() == ColumnMatch.EXACT) {
            return;
        }
        Unit unit = match.unit();
        if (match.lacksUnit()) {
            table.problems.warning(place(index), Problem.of("shapes.headingWithoutUnit", "column", column.name()));
        } else if (unit != null && unit.isPercent() && (volumes.get(index) || column.type() == Column.Type.SHARE)) {
            warnOfShares(index);
        }
        rename(
                index,
                asset + column.name(),
                unit,
                unit != null && unit.is(Unit.ENERGY) && Schema.isDemand(column),
                Text.literal(asset + column.name()));
    }

    private void rename(int index, String name, @Nullable Unit unit, boolean byHours, Text meaning) {
        Problem note = Problem.of("shapes.readAs", "meaning", meaning);
        if (unit != null && (byHours || !unit.isBase())) {
            units.put(index, unit);
            overHours.set(index, byHours);
            note = byHours
                    ? Problem.of("shapes.spread", "meaning", meaning)
                    : unit.isPercent() && volumes.get(index)
                            ? Problem.of("shapes.ofFullVolume", "meaning", meaning)
                            : Problem.of(
                                    "shapes.multiplied",
                                    "meaning",
                                    meaning,
                                    "factor",
                                    Text.number(unit.factor().toPlainString()));
        }
        table.problems.note(place(index), note);
        typed.put(index, headings.set(index, name));
    }

    /** Warns of a column of percentages that are all so small that they look like shares of 1. */
    private void warnOfShares(int index) {
        List<Sheet.Line> filled =
                table.rows().stream().filter(row -> Sums.isAmount(row, index)).toList();
        if (!filled.isEmpty() && filled.stream().allMatch(row -> row.cell(index).matches("0?[.,]\\d+|1([.,]0+)?"))) {
            table.problems.warning(place(index), Problem.of("shapes.smallPercentages"));
        }
    }

    private void notePercentages(int index) {
        table.rows().stream()
                .filter(row -> row.cell(index).endsWith("%"))
                .findFirst()
                .ifPresent(row -> table.problems.note(table.place(row, index), Problem.of("shapes.percentOfVolume")));
    }

    private Place place(int index) {
        return table.place(table.header(), index);
    }

    @Override
    public @Nullable Scale scale(Row row, int index) {
        Unit unit = settings.isEmpty() ? units.get(index) : settings.get(row.text(Schema.SETTING));
        if (volumes.get(index) && (unit == null ? row.line().cell(index).endsWith("%") : unit.isPercent())) {
            return ofFullVolume(row, index);
        }
        // How long a row of hourly.csv lasts is known only once its times are read.
        if (unit == null || !overHours.get(index) || table.spec.equals(Schema.HOURLY)) {
            return unit == null ? null : Scale.of(unit);
        }
        if (amounts == null) {
            amounts = new PeriodAmounts(row.table(), table.study.stages().get());
        }
        return amounts.scale(row, unit);
    }

    private Scale ofFullVolume(Row row, int index) {
        String heading = headings.get(index);
        Row reservoir = row;
        if (table.spec.equals(Schema.SERIES)) {
            int found = reservoirs().names().find(Spelling.trim(heading.substring(0, heading.lastIndexOf('.'))));
            reservoir = found == NameIndex.NONE ? null : reservoirs().rows().get(found);
        }
        Column full = reservoir == null
                ? null
                : reservoir.table().spec().column(Surroundings.FULL_VOLUME).orElse(null);
        double hm3 = reservoir == null
                        || full == null
                        || (reservoir.equals(row) && row.table().indexOf(full) == index)
                ? Double.NaN
                : reservoir.number(full);
        return Double.isFinite(hm3)
                ? new Scale(PERCENT, PERCENT.factor().multiply(BigDecimal.valueOf(hm3)), BigDecimal.ONE, null)
                : new Scale(
                        PERCENT,
                        BigDecimal.ONE,
                        BigDecimal.ONE,
                        value -> Problem.of("shapes.percentOfNoVolume", "value", value));
    }

    private InputTable reservoirs() {
        if (reservoirs == null) {
            reservoirs = table.study.reservoirs();
        }
        return reservoirs;
    }

    @Override
    public @Nullable String typedHeading(int index) {
        return typed.get(index);
    }

    @Override
    public boolean dependsOnHours(int index) {
        return overHours.get(index);
    }
}
