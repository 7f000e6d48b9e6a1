package org.tieline.input.write;

import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tieline.input.container.TableSet;
import org.tieline.input.schema.TableSpec;
import org.tieline.text.Place;

/**
 * Where a study keeps a table, or would keep it.
 *
 * @param file the file's path from the study's folder, or the name of the workbook that is the study
 * @param sheet the sheet's name; empty for one that is yet to be added, and null in a CSV file
 */
record TableHome(String file, @Nullable String sheet) {

    /**
     * Finds a table's home. A new table goes into a workbook that holds others of its part, since a CSV file beside
     * that workbook would have it ignored.
     *
     */
    static TableHome of(TableSet part, TableSpec spec) {
        Optional<TableSet.Entry> own = part.entry(spec);
        if (own.isPresent()) {
            // A workbook such as demand.xlsx is one table, and only its sheet tells where.
            Place place = own.get().place();
            return at(
                    place.sheet() == null && place.file().matches("(?is).*\\.xls[xm]")
                            ? own.get().sheet().get().place()
                            : place);
        }
        TableHome beside = part.entries().stream()
                .map(entry -> at(entry.place()))
                .min(Comparator.comparing(home -> home.sheet == null))
                .orElseThrow();
        return beside.sheet != null
                ? new TableHome(beside.file, "")
                : new TableHome(beside.file.replaceFirst("[^/]*$", "") + spec.name() + ".csv", null);
    }

    private static TableHome at(Place place) {
        return new TableHome(place.file(), place.sheet());
    }

    /** Whether the file holds only one area's tables, so that its sheets need not name the area. */
    boolean isOfOneArea() {
        return file.contains("/");
    }
}
