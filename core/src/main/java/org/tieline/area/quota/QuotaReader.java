package org.tieline.area.quota;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tieline.area.fuel.FuelSchema;
import org.tieline.area.hydro.HydroSchema;
import org.tieline.area.renewable.RenewableKind;
import org.tieline.area.thermal.ThermalKind;
import org.tieline.input.read.AreaSheets;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.CellText;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.input.time.StageSpans;
import org.tieline.model.assets.AreaData;
import org.tieline.text.Problem;

/** Reads and checks an area's quotas.csv. */
final class QuotaReader {
    private static final Column OF = Column.required("of", Column.Type.TEXT, "columns.quotaOf");
    private static final Column EVERY =
            Column.optional("every", Column.Type.POSITIVE, "columns.blank.wholeSpan", "columns.quotaEvery");
    private static final Column MIN =
            Column.optional("min", Column.Type.NOT_NEGATIVE, "columns.blank.none", "columns.quotaMin");
    private static final Column MAX = Column.limit("max", "columns.quotaMax");
    private static final Column BELOW_COST = Column.optional(
            "below_cost", Column.Type.NOT_NEGATIVE, "columns.blank.hardLimit", "columns.quotaBelowCost");
    private static final Column ABOVE_COST = Column.optional(
            "above_cost", Column.Type.NOT_NEGATIVE, "columns.blank.hardLimit", "columns.quotaAboveCost");

    static final TableSpec TABLE = TableSpec.optional(
                    "quotas",
                    Schema.NAME,
                    OF,
                    Schema.FIRST_STAGE,
                    Schema.LAST_STAGE,
                    EVERY,
                    MIN,
                    MAX,
                    BELOW_COST,
                    ABOVE_COST)
            .newInFormat2();

    private final StageSpans spans;
    private final Map<String, List<Subject>> subjects = new LinkedHashMap<>();
    private final NameIndex names;

    /** Whether every table that a quota can refer to was read. If not, an unknown name may be in it. */
    private boolean allKnown = true;

    private QuotaReader(AreaSheets sheets) {
        spans = new StageSpans(sheets.table(TABLE), sheets.labels());
        offer(Subject.CO2);
        offer(Subject.Type.FUEL, sheets.table(FuelSchema.FUELS));
        offer(Subject.Type.THERMAL, sheets.table(ThermalKind.TABLE));
        offer(Subject.Type.RENEWABLE, sheets.table(RenewableKind.TABLE));
        offer(Subject.Type.HYDRO, sheets.table(HydroSchema.HYDRO));
        names = new NameIndex(subjects.values().stream()
                .flatMap(List::stream)
                .map(Subject::name)
                .toList());
    }

    static List<Quota> read(AreaSheets sheets) {
        InputTable table = sheets.table(TABLE);
        table.names();
        return table.rows().isEmpty()
                ? List.of()
                : table.rows().stream().map(new QuotaReader(sheets)::quota).toList();
    }

    private void offer(Subject.Type type, InputTable assets) {
        allKnown &= assets.isUnderstood();
        for (int i = 0; i < assets.rows().size(); i++) {
            offer(new Subject(type, i, assets.rows().get(i).name()));
        }
    }

    private void offer(Subject subject) {
        subjects.computeIfAbsent(Spelling.loose(subject.name()), name -> new ArrayList<>())
                .add(subject);
    }

    private Quota quota(Row row) {
        StageSpans.Span span = spans.of(row);
        var quota = new Quota(
                row.name(),
                subject(row),
                span,
                every(row, span),
                row.has(MIN) ? row.number(MIN) : Double.NEGATIVE_INFINITY,
                row.number(MAX),
                cost(row, BELOW_COST),
                cost(row, ABOVE_COST));
        if (quota.min() > quota.max()) {
            row.error(
                    MIN,
                    Problem.of(
                            "assets.quotaMinAboveMax",
                            "min",
                            CellText.show(quota.min()),
                            "max",
                            CellText.show(quota.max())));
        }
        return quota;
    }

    private static double cost(Row row, Column column) {
        return row.has(column) ? row.number(column) : Double.POSITIVE_INFINITY;
    }

    private static int every(Row row, StageSpans.Span span) {
        int stages = Math.max(1, span.last() - span.first() + 1);
        double every = row.number(EVERY);
        if (every > 0 && every != Math.rint(every)) {
            row.error(EVERY, Problem.of("assets.partialStages", "value", Spelling.quote(row.text(EVERY))));
        }
        return every >= 1 ? (int) Math.min(every, stages) : stages;
    }

    /** A name as it is spelt goes before one in another case, except that co2 is itself in any case. */
    private Subject subject(Row row) {
        String text = row.text(OF);
        List<Subject> alike = subjects.getOrDefault(Spelling.loose(text), List.of());
        List<Subject> exact = alike.stream()
                .filter(one -> one.name().equals(text) || one.equals(Subject.CO2))
                .toList();
        List<Subject> found = exact.isEmpty() || exact.equals(List.of(Subject.CO2)) ? alike : exact;
        if (found.size() > 1) {
            row.error(
                    OF,
                    Problem.of(
                            "assets.ambiguousSubject",
                            "name",
                            Spelling.quote(text),
                            "first",
                            found.get(0).type().words(),
                            "second",
                            found.get(1).type().words(),
                            "emissions",
                            found.contains(Subject.CO2)));
        } else if (found.isEmpty() && allKnown && !text.isEmpty()) {
            row.error(OF, () -> names.hint(Problem.of("assets.notASubject", "name", Spelling.quote(text)), text));
        }
        return found.isEmpty() ? Subject.CO2 : found.get(0);
    }

    /** Warns of a quota that does less than it seems to. */
    static void warn(Row row, Quota quota, AreaData area) {
        int stages = quota.span().last() - quota.span().first() + 1;
        if (row.has(EVERY) && stages % row.number(EVERY) != 0) {
            row.warning(
                    EVERY,
                    Problem.of(
                            "assets.shortWindow",
                            "stages",
                            CellText.show(stages % row.number(EVERY)),
                            "every",
                            CellText.show(row.number(EVERY))));
        }
        if (row.has(BELOW_COST) && !row.has(MIN)) {
            row.warning(BELOW_COST, Problem.of("assets.costWithoutMin"));
        } else if (row.has(ABOVE_COST) && !row.has(MAX)) {
            row.warning(ABOVE_COST, Problem.of("assets.costWithoutMax"));
        } else if (!row.has(MIN) && !row.has(MAX)) {
            row.warning(MAX, Problem.of("assets.idleQuota"));
        }
        if (quota.of().perMwh(area).isEmpty()) {
            row.warning(
                    OF,
                    quota.of().equals(Subject.CO2)
                            ? Problem.of("assets.noEmitter")
                            : Problem.of(
                                    "assets.noBurner",
                                    "fuel",
                                    Spelling.quote(quota.of().name())));
        }
    }
}
