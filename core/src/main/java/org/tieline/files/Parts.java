package org.tieline.files;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The parts of one source, while its folders and sheets are being sorted into them. */
final class Parts {
    private final Notation notation = new Notation();
    private final Map<String, Source.Labelled> areas = new LinkedHashMap<>();
    private final Map<String, String> undeclared = new HashMap<>();
    private final Problems unplaced = new Problems();
    private Lookup declared = new Lookup(List.of());

    Part newPart(String place, boolean inWorkbook) {
        return new Part(place, inWorkbook, notation);
    }

    /** Learns the areas' names, so that "GU" and "gu " are one area unless areas.csv lists both. */
    void declare(Part top) {
        declared = new Lookup(top.table(Schema.AREAS, new Problems()).rows().stream()
                .map(Row::name)
                .toList());
    }

    boolean isDeclared(String label) {
        return declared.find(Spelling.trim(label)) != Lookup.NONE;
    }

    boolean has(String label) {
        return areas.containsKey(nameOf(label));
    }

    /** The name of the area that a folder, a sheet or a cell means. */
    String nameOf(String label) {
        String trimmed = Spelling.trim(label);
        int index = declared.find(trimmed);
        if (index != Lookup.NONE) {
            return declared.names().get(index);
        }
        return undeclared.computeIfAbsent(Spelling.loose(label), key -> trimmed);
    }

    /** The part of the area with this label, which is made where it is the first of its tables. */
    Part area(String label, String place, boolean inCell, Supplier<Part> made) {
        if (areas.size() > 2 * Limits.AREAS) {
            throw Limits.tooMany(place, Limits.AREAS, "areas");
        }
        return areas.computeIfAbsent(nameOf(label), name -> new Source.Labelled(made.get(), place, inCell))
                .part();
    }

    /** For problems that belong to no one part. They may quote any area, so they are not public. */
    Problems unplaced() {
        return unplaced;
    }

    Source source(String name, Part top) {
        return new Source(name, top, areas, unplaced);
    }
}
