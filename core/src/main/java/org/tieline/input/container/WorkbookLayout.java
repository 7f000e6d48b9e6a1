package org.tieline.input.container;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.schema.StudyTables;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.Problems;
import org.tieline.input.table.Sheet;
import org.tieline.input.words.Vocabulary;
import org.tieline.text.Place;
import org.tieline.text.Problem;

/**
 * Finds a study's tables among a workbook's sheets. An area's table is on a sheet such as {@code GU thermal}, or among
 * the rows of a sheet {@code thermal} or {@code thermal #2} that has an {@code area} column.
 */
final class WorkbookLayout {
    private record Named(String area, TableSpec spec) {}

    private final StudySourceBuilder parts;
    private final TableSet top;

    WorkbookLayout(StudySourceBuilder parts, TableSet top) {
        this.parts = parts;
        this.top = top;
    }

    /** Adds the sheets of a workbook that holds a study, or its public part. Exact names come before near ones. */
    void addStudy(String place, List<WorkbookReader.Tab> tabs) {
        List<TableSpec> ofAreas = parts.frame().has(StudyTables.AREA_TABLES);
        List<TableSpec> ofAll = parts.frame().has(Schema.PUBLIC_TABLES).stream()
                .filter(spec -> !spec.equals(Schema.SERIES))
                .toList();
        var others = new ArrayList<>(tabs);
        others.removeIf(tab -> add(top, Schema.table(SheetNames.of(tab), ofAll), tab));
        others.removeIf(tab ->
                Schema.table(SheetNames.of(tab), StudyTables.ALL_TABLES).isEmpty()
                        && NearlyNamed.of(SheetNames.of(tab), ofAll)
                                .filter(near -> near.addTo(top, tab.place(), tab.sheet()))
                                .isPresent());
        parts.declare(top);
        others.removeIf(tab -> addExact(place, tab, ofAreas));
        others.removeIf(tab -> addNear(place, tab, ofAreas));
        others.forEach(this::ignore);
    }

    /** Adds the sheets of a workbook in an area's folder. */
    static void addArea(TableSet part, String area, List<WorkbookReader.Tab> tabs) {
        List<TableSpec> specs = part.frame().has(StudyTables.AREA_TABLES);
        Function<WorkbookReader.Tab, Stream<String>> names = tab -> Stream.concat(
                Stream.of(SheetNames.of(tab)),
                SheetNames.splits(tab).stream()
                        .filter(split -> Spelling.loose(split.area()).equals(Spelling.loose(area)))
                        .map(SheetNames.Parts::table));
        var others = new ArrayList<>(tabs);
        others.removeIf(tab -> add(
                part,
                names.apply(tab)
                        .flatMap(name -> Schema.table(name, specs).stream())
                        .findFirst(),
                tab));
        others.removeIf(tab -> names.apply(tab)
                .flatMap(name -> NearlyNamed.of(name, specs).stream())
                .anyMatch(near -> near.addTo(part, tab.place(), tab.sheet())));
        others.stream()
                .filter(WorkbookLayout::isFilled)
                .forEach(tab ->
                        part.found().warning(tab.place(), whyIgnored(tab, StudyTables.AREA_TABLES, part.frame())));
    }

    private static boolean add(TableSet part, Optional<TableSpec> spec, WorkbookReader.Tab tab) {
        spec.ifPresent(table -> part.add(table, tab.place(), tab.sheet()));
        return spec.isPresent();
    }

    private boolean addExact(String workbook, WorkbookReader.Tab tab, List<TableSpec> specs) {
        Optional<TableSpec> shared = Schema.table(SheetNames.unnumbered(tab), specs);
        List<Named> readings = SheetNames.splits(tab).stream()
                .flatMap(
                        split -> Schema.table(split.table(), specs).map(spec -> new Named(split.area(), spec)).stream())
                .toList();
        Optional<Named> own = readings.stream()
                .filter(named -> parts.isDeclared(named.area()))
                .findFirst();
        if (shared.isPresent() && own.isEmpty()) {
            parts.unplaced().attempt(tab.sheet()).ifPresent(sheet -> share(workbook, shared.get(), sheet));
        } else if (!readings.isEmpty()) {
            Named named = own.orElse(readings.get(0));
            area(workbook, named.area(), tab.place(), false).add(named.spec(), tab.place(), tab.sheet());
        }
        return shared.isPresent() || !readings.isEmpty();
    }

    private boolean addNear(String workbook, WorkbookReader.Tab tab, List<TableSpec> specs) {
        NearlyNamed shared = NearlyNamed.of(SheetNames.unnumbered(tab), specs)
                .filter(near -> near.fits(tab.sheet(), parts.frame()))
                .orElse(null);
        if (shared != null) {
            Set<String> areas = areasIn(tab, shared.spec());
            if (areas.isEmpty()) {
                boolean ofTop = !parts.hasDeclared() || shared.spec().equals(Schema.SERIES);
                return ofTop && shared.addTo(top, tab.place(), tab.sheet());
            }
            if (areas.stream()
                    .anyMatch(area -> parts.find(area)
                            .flatMap(part -> part.entry(shared.spec()))
                            .isPresent())) {
                return false;
            }
            share(workbook, shared.spec(), tab.sheet().get());
            shared.tell(parts.unplaced(), tab.place(), tab.sheet().get());
            return true;
        }
        return SheetNames.splits(tab).stream()
                .filter(split -> parts.isDeclared(split.area()) || !parts.hasDeclared())
                .anyMatch(split -> NearlyNamed.of(split.table(), specs)
                        .filter(near -> near.fits(tab.sheet(), parts.frame()))
                        .filter(near ->
                                near.addTo(area(workbook, split.area(), tab.place(), false), tab.place(), tab.sheet()))
                        .isPresent());
    }

    /** The areas that a sheet's column {@code area} names. Nothing that is wrong with the sheet is reported. */
    private Set<String> areasIn(WorkbookReader.Tab tab, TableSpec spec) {
        var unheard = new Problems();
        return unheard.attempt(() -> shared(spec, tab.sheet().get(), unheard)
                        .map(sheet -> sheet.split(parts::nameOf, unheard).keySet())
                        .orElse(Set.of()))
                .orElse(Set.of());
    }

    /** In a workbook that one area sends by itself, a column such as "Owner" or "Region" is a note. */
    private Optional<MultiAreaSheet> shared(TableSpec spec, Sheet sheet, Problems problems) {
        var steps = new Problems();
        Optional<MultiAreaSheet> shared = MultiAreaSheet.of(spec, sheet, parts.frame(), steps)
                .filter(found -> parts.hasDeclared() || found.hasExactHeading());
        shared.ifPresent(found -> problems.add(steps));
        return shared;
    }

    private void share(String workbook, TableSpec spec, Sheet sheet) {
        Optional<MultiAreaSheet> column = parts.unplaced()
                .attempt(() -> shared(spec, sheet, parts.unplaced()))
                .flatMap(found -> found);
        if (column.isEmpty()) {
            if (!sheet.lines().isEmpty()) {
                top.add(spec, sheet.place(), () -> sheet);
            }
            return;
        }
        column.get().split(parts::nameOf, parts.unplaced()).forEach((area, rows) -> {
            Place place = column.get().areaCell(rows);
            if (!area.isEmpty()) {
                area(workbook, area, place, true).add(spec, sheet.place(), () -> rows);
            } else if (spec.equals(Schema.SERIES)) {
                top.add(spec, sheet.place(), () -> rows);
            } else {
                parts.unplaced().error(place, Problem.of("containers.areaRequired"));
            }
        });
    }

    private TableSet area(String workbook, String label, Place place, boolean inCell) {
        return parts.area(
                label, place, inCell, () -> parts.newPart(Place.of(workbook).inSheet(label + " ")));
    }

    /** Warns that a sheet is ignored, in the report of each part that it seems to be for. */
    private void ignore(WorkbookReader.Tab tab) {
        if (!isFilled(tab)) {
            return;
        }
        Problem cause = Vocabulary.table(
                        SheetNames.unnumbered(tab), parts.frame().has(StudyTables.AREA_TABLES))
                .filter(spec -> parts.hasDeclared()
                        && !spec.equals(Schema.SERIES)
                        && areasIn(tab, spec).isEmpty())
                .map(spec -> Problem.of("containers.sheetOfNoArea", "table", spec.name()))
                .orElseGet(() -> whyIgnored(tab, StudyTables.ALL_TABLES, parts.frame()));
        List<String> areas = Stream.concat(
                        SheetNames.splits(tab).stream().map(SheetNames.Parts::area),
                        Vocabulary.table(SheetNames.unnumbered(tab), StudyTables.AREA_TABLES).stream()
                                .flatMap(spec -> areasIn(tab, spec).stream()))
                .filter(area -> parts.isDeclared(area) || parts.has(area))
                .toList();
        if (Schema.table(SheetNames.of(tab), Schema.PUBLIC_TABLES).isPresent()
                || (!parts.hasDeclared() && areas.isEmpty() && !top.entries().isEmpty())) {
            top.found().warning(tab.place(), cause);
        } else if (areas.size() == 1
                || (areas.size() > 1
                        && SheetNames.splits(tab).stream().noneMatch(split -> areas.contains(split.area())))) {
            areas.forEach(area -> parts.warn(area, tab.place(), cause));
        } else {
            parts.unplaced().warning(tab.place(), cause);
        }
    }

    /** Whether a sheet holds anything, as the spare sheets of a new workbook do not. */
    private static boolean isFilled(WorkbookReader.Tab tab) {
        return !new Problems()
                .attempt(() -> tab.sheet().get().lines().isEmpty())
                .orElse(false);
    }

    private static Problem whyIgnored(WorkbookReader.Tab tab, List<TableSpec> specs, StudyFrame frame) {
        String name = SheetNames.of(tab);
        boolean ofFormat2 = Stream.concat(
                        Stream.of(SheetNames.unnumbered(tab)),
                        SheetNames.splits(tab).stream().map(SheetNames.Parts::table))
                .anyMatch(table -> Vocabulary.table(table, specs)
                        .filter(spec -> spec.format() > frame.format())
                        .isPresent());
        String last = name.replaceFirst("(?s).*[ _.-]", "");
        Problem unknown = Problem.of("containers.unknownSheet");
        return ofFormat2
                ? unknown.advising(Schema.TO_USE_FORMAT_2)
                : Schema.nearestTable(last, frame.has(specs))
                        .map(spec -> unknown.advising(Spelling.didYouMean(name.replace(last, spec.name()))))
                        .orElse(unknown);
    }
}
