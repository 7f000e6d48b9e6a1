package org.tieline.input.container;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.tieline.api.InputException;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.schema.StudyTables;
import org.tieline.input.table.Problems;
import org.tieline.input.table.Sheet;
import org.tieline.text.Place;
import org.tieline.text.Problem;

/** A study's tables, found in a folder, a zip or a workbook, and not yet read. It is for one thread at a time. */
public final class StudySource {
    /**
     * An area's part, as it was labelled.
     *
     * @param place the folder, sheet or cell that gave the label
     * @param inCell whether that is a cell of an {@code area} column
     */
    public record Labelled(TableSet part, Place place, boolean inCell) {}

    private final String name;
    private final TableSet top;
    private final Map<String, Labelled> areas;
    private final NameIndex labels;
    private final Problems unplaced;

    /** Finds the same files' tables again, under another study's format and stages. */
    private final Function<StudyFrame, StudySource> again;

    /** {@code unplaced} holds the problems with sheets that belong to no one area, which are not public. */
    StudySource(
            String name,
            TableSet top,
            Map<String, Labelled> areas,
            Problems unplaced,
            Function<StudyFrame, StudySource> again) {
        this.again = again;
        this.name = name;
        this.top = top;
        this.areas = areas;
        this.unplaced = unplaced;
        labels = new NameIndex(new ArrayList<>(areas.keySet()));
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
    public StudySource withArea(String area, StudySource sent) {
        StudySource upload = sent.again.apply(top.frame());
        String folder = Spelling.loose(upload.top.folderName());
        boolean ofAnother = !folder.equals(Spelling.loose(area))
                && top.table(Schema.AREAS, new Problems()).rows().stream()
                        .anyMatch(row -> Spelling.loose(row.name()).equals(folder));
        boolean bare = !ofAnother
                && (upload.top.model().isPresent()
                        || StudyTables.AREA_TABLES.stream()
                                .anyMatch(spec -> !spec.equals(Schema.SERIES)
                                        && upload.top.entry(spec).isPresent()));
        upload.unplaced.stopOnErrors();
        TableSet part = upload.area(area)
                .or(() -> Optional.of(upload.top).filter(unused -> bare))
                .orElseThrow(() -> new InputException(
                        Place.of(upload.name),
                        Problem.of("containers.noTablesForArea", "area", Spelling.quote(area), "folder", area)));
        return new StudySource(
                name, top, Map.of(area, new Labelled(part, Place.of("areas/" + area), false)), upload.unplaced, again);
    }

    /** The same study with another scenario tree. */
    public StudySource withScenarios(Sheet scenarios) {
        return new StudySource(name, top.with(Schema.SCENARIOS, scenarios), areas, unplaced, again);
    }

    /** The same study as a policy reads it, which draws its own paths from history in place of any scenarios. */
    public StudySource forPolicy() {
        var parts = new LinkedHashMap<String, Labelled>();
        areas.forEach((label, found) ->
                parts.put(label, new Labelled(found.part().forPolicy(), found.place(), found.inCell())));
        return new StudySource(name, top.forPolicy(), parts, unplaced, again);
    }

    public TableSet top() {
        return top;
    }

    /**
     * An area's tables, if they are here. With an areas.csv the name must match exactly, since two areas may differ
     * only in case. Without one, a near spelling will do.
     */
    public Optional<TableSet> area(String area) {
        int index = labels.find(area);
        boolean listed = top.entry(Schema.AREAS).isPresent();
        return Optional.ofNullable(areas.get(
                        listed || index == NameIndex.NONE
                                ? area
                                : labels.names().get(index)))
                .map(Labelled::part);
    }

    public Map<String, Labelled> labelled() {
        return areas;
    }

    public Problems unplaced() {
        return unplaced;
    }
}
