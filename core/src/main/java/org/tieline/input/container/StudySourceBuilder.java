package org.tieline.input.container;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.tieline.input.loose.StageHours;
import org.tieline.input.schema.Limits;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.Problems;
import org.tieline.input.table.Row;
import org.tieline.text.Place;
import org.tieline.text.Problem;

/** Builds a {@link StudySource}, while the folders and sheets of a study are being sorted by area. */
public final class StudySourceBuilder {
    private static final Pattern INNER_SPACE = Pattern.compile("(?<=\\p{L})[ _-](?=\\p{L})");

    private final Map<String, Integer> nearly = new HashMap<>();
    private final StudyNotation notation = new StudyNotation();
    private final Map<String, StudySource.Labelled> areas = new LinkedHashMap<>();
    private final Map<String, String> undeclared = new HashMap<>();
    private final Problems unplaced = new Problems();
    private NameIndex declared = new NameIndex(List.of());

    private final StudyFrame frame;
    private final List<Runnable> atTheEnd = new ArrayList<>();

    /** For tables that tieline has made itself, in the newest format and its own shape. */
    public StudySourceBuilder() {
        this(new StudyFrame(Schema.VERSION, top -> StageHours.UNKNOWN));
    }

    StudySourceBuilder(StudyFrame frame) {
        this.frame = frame;
    }

    public TableSet newPart(Place place) {
        return new TableSet(place, notation, frame);
    }

    TableSet newTop(Place place) {
        TableSet top = newPart(place);
        frame.adopt(top);
        return top;
    }

    StudyFrame frame() {
        return frame;
    }

    /** Whether the areas' names are known, as they are not in an upload of one area's tables. */
    boolean hasDeclared() {
        return !declared.names().isEmpty();
    }

    Optional<TableSet> find(String label) {
        return Optional.ofNullable(areas.get(nameOf(label))).map(StudySource.Labelled::part);
    }

    /** Warns an area of a sheet that is not read, without taking that for a sign that the area's part is here. */
    void warn(String label, Place place, Problem cause) {
        atTheEnd.add(() -> find(label).map(TableSet::found).orElse(unplaced).warning(place, cause));
    }

    /** Learns the areas' names, so that "GU" and "gu " are one area unless areas.csv lists both. */
    void declare(TableSet top) {
        declared = new NameIndex(top.table(Schema.AREAS, new Problems()).rows().stream()
                .map(Row::name)
                .toList());
        nearly.clear();
        for (int i = 0; i < declared.names().size(); i++) {
            nearly.merge(plain(declared.names().get(i)), i, (one, other) -> NameIndex.NONE);
        }
    }

    boolean isDeclared(String label) {
        return indexOf(label) != NameIndex.NONE;
    }

    /** Finds an area, if need be without its accents or the spaces inside its name, as in "Panama" or "Costa_Rica". */
    private int indexOf(String label) {
        int index = declared.find(Spelling.trim(label));
        return index != NameIndex.NONE ? index : nearly.getOrDefault(plain(label), NameIndex.NONE);
    }

    private static String plain(String label) {
        return INNER_SPACE.matcher(Spelling.bare(label)).replaceAll("");
    }

    boolean has(String label) {
        return areas.containsKey(nameOf(label));
    }

    /** The name of the area that a folder, a sheet or a cell means. */
    String nameOf(String label) {
        String trimmed = Spelling.trim(label);
        int index = indexOf(label);
        if (index != NameIndex.NONE) {
            return declared.names().get(index);
        }
        return undeclared.computeIfAbsent(Spelling.loose(label), key -> trimmed);
    }

    /** The tables of the area with this label. The set is made when the label is first met. */
    public TableSet area(String label, Place place, boolean inCell, Supplier<TableSet> made) {
        if (areas.size() > 2 * Limits.AREAS) {
            throw Limits.tooManyAreas(place);
        }
        TableSet part = areas.computeIfAbsent(
                        nameOf(label), name -> new StudySource.Labelled(made.get(), place, inCell))
                .part();
        if (isDeclared(label) && declared.find(Spelling.trim(label)) == NameIndex.NONE) {
            part.found()
                    .note(
                            place,
                            Problem.of(
                                    "containers.readAsArea",
                                    "label",
                                    Spelling.quote(label),
                                    "area",
                                    Spelling.quote(nameOf(label))));
        }
        return part;
    }

    /** The problems that belong to no one area. They may quote any area, so they are not public. */
    Problems unplaced() {
        return unplaced;
    }

    public StudySource source(String name, TableSet top) {
        return source(name, top, other -> source(name, top));
    }

    StudySource source(String name, TableSet top, Function<StudyFrame, StudySource> again) {
        atTheEnd.forEach(Runnable::run);
        return new StudySource(name, top, areas, unplaced, again);
    }
}
