package org.tieline.input.write;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tieline.api.InputException;
import org.tieline.input.container.MultiAreaSheet;
import org.tieline.input.container.WorkbookReader;
import org.tieline.input.container.ZipArchive;
import org.tieline.input.schema.Limits;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.Problems;
import org.tieline.input.table.Sheet;
import org.tieline.text.Place;
import org.tieline.text.Problem;

/** The changes to one workbook, sheet by sheet. */
final class WorkbookDraft {
    /** The most cells that are changed in one workbook. Their XML is held in memory. */
    static final int MOST_CELLS = 500_000;

    private final String file;
    private final byte[] bytes;
    private final List<WorkbookReader.Tab> tabs;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, CellEdits> sheets = new LinkedHashMap<>();

    WorkbookDraft(String file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
        tabs = WorkbookReader.tabs(file, bytes, new ZipArchive(file, bytes, new Limits.Budget()));
        tabs.forEach(tab -> taken.add(Spelling.loose(tab.name())));
    }

    /** The edits of a table's sheet, which is added if the workbook has none. */
    CellEdits edits(TableHome home, TableChange change) {
        String name = home.sheet() == null || home.sheet().isEmpty() ? nameFor(home, change) : home.sheet();
        Place place = Place.of(file).inSheet(name);
        return sheets.computeIfAbsent(
                name,
                unopened -> new CellEdits(tabs.stream()
                        .filter(tab -> tab.place().equals(place))
                        .map(tab -> tab.sheet().get())
                        .findFirst()
                        .orElse(new Sheet(place, List.of()))));
    }

    private String nameFor(TableHome home, TableChange change) {
        String area = home.isOfOneArea() ? "" : change.area();
        String plain = (area + " " + change.spec().name()).strip();
        // A sheet of that name that was not found to be the table is an empty one.
        var spare = tabs.stream()
                .filter(tab -> tab.name().equalsIgnoreCase(plain)
                        && tab.sheet().get().lines().isEmpty())
                .findFirst();
        if (spare.isPresent()) {
            return Objects.requireNonNull(spare.get().place().sheet());
        }
        WorkbookWriter.SheetName name =
                WorkbookWriter.sheetName(area, change.spec().name(), taken);
        if (name.needsAreaColumn()) {
            var edits = new CellEdits(new Sheet(Place.of(file).inSheet(name.text()), List.of()));
            edits.set(1, edits.newColumn(), new CellEdits.Entered(MultiAreaSheet.HEADING, false));
            sheets.put(name.text(), edits);
        }
        return name.text();
    }

    /** The changed workbook. */
    byte[] bytes(Problems problems) {
        long cells = sheets.values().stream()
                .flatMap(edits -> edits.rows().values().stream())
                .mapToLong(Map::size)
                .sum();
        if (cells > MOST_CELLS) {
            throw new InputException(
                    Place.of(file), Problem.of("limits.changedCells", "cells", cells, "limit", MOST_CELLS));
        }
        try {
            var patch = new WorkbookPatch(bytes);
            for (Map.Entry<String, CellEdits> sheet : sheets.entrySet()) {
                patch.change(sheet.getKey(), sheet.getValue());
            }
            if (patch.hasFormulas()) {
                problems.warning(Place.of(file), Problem.of("writing.staleFormulas"));
            }
            return patch.bytes();
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(Place.of(file), Problem.of("writing.unchangeable"));
        }
    }
}
