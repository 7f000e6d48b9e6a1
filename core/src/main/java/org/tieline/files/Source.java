package org.tieline.files;

import java.util.ArrayList;
import java.util.Map;
import java.util.Optional;
import org.tieline.api.InputException;

/** A study's tables, found in a folder, a zip or a workbook, and not yet read. It is for one thread at a time. */
public final class Source {
    /**
     * An area's part, as it was labelled.
     *
     * @param place the folder, sheet or cell that gave the label
     * @param inCell whether that is a cell of an {@code area} column
     */
    record Labelled(Part part, String place, boolean inCell) {}

    private final String name;
    private final Part top;
    private final Map<String, Labelled> areas;
    private final Lookup labels;
    private final Problems unplaced;

    /** The problems are about sheets that belong to no one part, and so are not public. */
    Source(String name, Part top, Map<String, Labelled> areas, Problems unplaced) {
        this.name = name;
        this.top = top;
        this.areas = areas;
        this.unplaced = unplaced;
        labels = new Lookup(new ArrayList<>(areas.keySet()));
    }

    /** The study's name where study.csv gives none. */
    public String name() {
        return name;
    }

    /** Whether the area's private part is here. */
    public boolean hasArea(String area) {
        return area(area).isPresent();
    }

    /**
     * The public tables of this source, with one area's tables from another and no other area's. That source may be a
     * whole study, or hold only the area's tables, with or without their folder. Each side settles its own decimal
     * marks, so that an upload can never change what the public tables mean.
     *
     * @throws InputException if the upload has no tables for the area
     */
    public Source withArea(String area, Source upload) {
        String folder = Spelling.loose(upload.top.folderName());
        boolean ofAnother = !folder.equals(Spelling.loose(area))
                && top.table(Schema.AREAS, new Problems()).rows().stream()
                        .anyMatch(row -> Spelling.loose(row.name()).equals(folder));
        boolean bare = !ofAnother
                && Schema.AREA_TABLES.stream()
                        .anyMatch(spec -> !spec.equals(Schema.SERIES)
                                && upload.top.entry(spec).isPresent());
        upload.unplaced.stopOnErrors();
        Part part = upload.area(area)
                .or(() -> Optional.of(upload.top).filter(unused -> bare))
                .orElseThrow(
                        () -> new InputException(upload.name + ": it has no tables for area " + Spelling.quote(area)
                                + ". They are demand.csv and the others, alone or in areas/" + area + "/."));
        return new Source(name, top, Map.of(area, new Labelled(part, "areas/" + area, false)), upload.unplaced);
    }

    /** The same study with another scenario tree. */
    Source withScenarios(Sheet scenarios) {
        return new Source(name, top.with(Schema.SCENARIOS, scenarios), areas, unplaced);
    }

    Part top() {
        return top;
    }

    /** A label that areas.csv lists is that area's alone, even if another's differs from it only in case. */
    Optional<Part> area(String area) {
        int index = labels.find(area);
        boolean listed = top.entry(Schema.AREAS).isPresent();
        return Optional.ofNullable(areas.get(
                        listed || index == Lookup.NONE ? area : labels.names().get(index)))
                .map(Labelled::part);
    }

    Map<String, Labelled> labelled() {
        return areas;
    }

    Problems unplaced() {
        return unplaced;
    }
}
