package org.tieline.input.container;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.schema.StudyTables;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.Problems;
import org.tieline.input.table.Sheet;

/**
 * Finds a study's tables among a workbook's sheets. An area's table is on a sheet such as {@code GU thermal}, or among
 * the rows of a sheet {@code thermal} or {@code thermal #2} that has an {@code area} column.
 */
final class WorkbookLayout {
    private static final String TABLE = "(?<table>"
            + String.join(
                    "|", StudyTables.AREA_TABLES.stream().map(TableSpec::name).toList()) + ")";
    private static final Pattern NUMBERED = Pattern.compile("(?i)" + TABLE + " #\\d+");
    private static final List<Pattern> OF_AN_AREA = List.of(
            Pattern.compile("(?is)(?<area>.+?)(?: - | – |[ _.-])" + TABLE),
            Pattern.compile("(?is)" + TABLE + " ?\\((?<area>.+)\\)"),
            Pattern.compile("(?is)" + TABLE + "(?: - | – |[ _.-])(?<area>.+)"));

    private record Named(String area, TableSpec spec) {}

    private final StudySourceBuilder parts;
    private final TableSet top;

    WorkbookLayout(StudySourceBuilder parts, TableSet top) {
        this.parts = parts;
        this.top = top;
    }

    /** Adds the sheets of a workbook that holds a study, or its public part. */
    void addStudy(String place, List<WorkbookReader.Tab> tabs) {
        var others = new ArrayList<WorkbookReader.Tab>();
        for (WorkbookReader.Tab tab : tabs) {
            Schema.table(nameOf(tab), Schema.PUBLIC_TABLES)
                    .filter(spec -> !spec.equals(Schema.SERIES))
                    .ifPresentOrElse(spec -> top.add(spec, tab.place(), tab.sheet()), () -> others.add(tab));
        }
        parts.declare(top);
        for (WorkbookReader.Tab tab : others) {
            Matcher numbered = NUMBERED.matcher(nameOf(tab));
            Optional<TableSpec> shared =
                    Schema.table(numbered.matches() ? numbered.group("table") : nameOf(tab), StudyTables.AREA_TABLES);
            List<Named> readings = readings(tab);
            Optional<Named> own = readings.stream()
                    .filter(named -> parts.isDeclared(named.area()))
                    .findFirst();
            if (shared.isPresent() && own.isEmpty()) {
                parts.unplaced().attempt(tab.sheet()).ifPresent(sheet -> share(place, shared.get(), sheet));
            } else if (!readings.isEmpty()) {
                Named named = own.orElse(readings.get(0));
                area(place, named.area(), tab.place(), false).add(named.spec(), tab.place(), tab.sheet());
            } else {
                ignore(tab, parts.unplaced(), StudyTables.ALL_TABLES);
            }
        }
    }

    /** Adds the sheets of a workbook in an area's folder. */
    static void addArea(TableSet part, String area, List<WorkbookReader.Tab> tabs) {
        for (WorkbookReader.Tab tab : tabs) {
            Schema.table(nameOf(tab), StudyTables.AREA_TABLES)
                    .or(() -> readings(tab).stream()
                            .filter(named -> Spelling.loose(named.area()).equals(Spelling.loose(area)))
                            .map(Named::spec)
                            .findFirst())
                    .ifPresentOrElse(
                            spec -> part.add(spec, tab.place(), tab.sheet()),
                            () -> ignore(tab, part.found(), StudyTables.AREA_TABLES));
        }
    }

    private void share(String workbook, TableSpec spec, Sheet sheet) {
        Optional<MultiAreaSheet> column = MultiAreaSheet.of(spec, sheet);
        if (column.isEmpty()) {
            if (!sheet.lines().isEmpty()) {
                top.add(spec, sheet.place(), () -> sheet);
            }
            return;
        }
        column.get().split(parts::nameOf, parts.unplaced()).forEach((area, rows) -> {
            String place = sheet.place() + ", row " + column.get().firstRow(rows) + ", column area";
            if (!area.isEmpty()) {
                area(workbook, area, place, true).add(spec, sheet.place(), () -> rows);
            } else if (spec.equals(Schema.SERIES)) {
                top.add(spec, sheet.place(), () -> rows);
            } else {
                parts.unplaced().error(place, "a value is required: the area that the row is for");
            }
        });
    }

    private TableSet area(String workbook, String label, String place, boolean inCell) {
        return parts.area(label, place, inCell, () -> parts.newPart(workbook + ", sheet " + label + " ", true));
    }

    private static List<Named> readings(WorkbookReader.Tab tab) {
        return OF_AN_AREA.stream()
                .map(pattern -> pattern.matcher(nameOf(tab)))
                .filter(Matcher::matches)
                .map(name -> new Named(
                        name.group("area"),
                        Schema.table(name.group("table"), StudyTables.AREA_TABLES)
                                .orElseThrow()))
                .toList();
    }

    /** A sheet's name without ".csv", which some programs keep from the file that it came from. */
    private static String nameOf(WorkbookReader.Tab tab) {
        return Spelling.shorten(tab.name()).replaceFirst("(?i)\\.csv$", "");
    }

    /** Warns that a sheet is ignored, unless it is empty, as the spare sheets of a new workbook are. */
    private static void ignore(WorkbookReader.Tab tab, Problems problems, List<TableSpec> specs) {
        if (!new Problems().attempt(() -> tab.sheet().get().lines().isEmpty()).orElse(false)) {
            String last = nameOf(tab).replaceFirst("(?s).*[ _.-]", "");
            problems.warning(
                    tab.place(),
                    "unknown sheet, which is ignored"
                            + Schema.nearestTable(last, specs)
                                    .map(spec -> ": did you mean " + nameOf(tab).replace(last, spec.name()) + "?")
                                    .orElse(""));
        }
    }
}
