package org.tieline.input.container;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.input.loose.StageHours;
import org.tieline.input.loose.Surroundings;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.shape.Shaping;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.ModelFile;
import org.tieline.input.table.Problems;
import org.tieline.input.table.Sheet;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/**
 * The tables of one part of a study, which is the public part or one area's, with the problems found among its files.
 */
public final class TableSet {
    /**
     * A table that was found. It is read again whenever it is asked for, so that only one area's tables are in memory
     * at once.
     */
    public record Entry(TableSet part, TableSpec spec, Place place, Supplier<Sheet> sheet) {}

    private final Place place;

    private final StudyNotation notation;
    private final StudyFrame frame;
    private final Map<TableSpec, Entry> tables = new LinkedHashMap<>();
    private final Map<TableSpec, Text> hints = new HashMap<>();
    private final Set<TableSpec> guessed = new HashSet<>();
    private final Problems found = new Problems();
    private @Nullable ModelFile model;
    private boolean unreadable;
    private boolean forPolicy;
    private String folderName = "";

    /**
     * {@code place} is that of a table, less its name: its folder with a slash, or the start of its sheets'
     * names.
     */
    TableSet(Place place, StudyNotation notation, StudyFrame frame) {
        this.frame = frame;
        this.place = place;

        this.notation = notation;
    }

    public void add(TableSpec spec, Place tablePlace, Supplier<Sheet> sheet) {
        var entry = new Entry(this, spec, tablePlace, sheet);
        Entry earlier = tables.putIfAbsent(spec, entry);
        if (earlier == null) {
            notation.consult(entry);
        } else {
            found.error(tablePlace, Problem.of("containers.tableTwice", "place", earlier.place()));
        }
    }

    /** Adds a table whose name is not exactly the format's. */
    void addGuess(TableSpec spec, Place tablePlace, Supplier<Sheet> sheet) {
        guessed.add(spec);
        add(spec, tablePlace, sheet);
    }

    boolean isGuessed(TableSpec spec) {
        return guessed.contains(spec);
    }

    /** A copy with one table in place of its own. */
    TableSet with(TableSpec spec, Sheet sheet) {
        TableSet copy = copy();
        copy.tables.put(spec, new Entry(this, spec, sheet.place(), () -> sheet));
        return copy;
    }

    /** A copy as a policy reads it: with no scenarios.csv, and no row that names a scenario. */
    TableSet forPolicy() {
        TableSet copy = copy();
        copy.forPolicy = true;
        Entry tree = copy.tables.remove(Schema.SCENARIOS);
        // A starter workbook has the sheet, with nothing but its headings.
        if (tree != null && hasRows(Schema.SCENARIOS)) {
            copy.found.warning(tree.place(), Problem.of("policy.input.treeIgnored"));
        }
        return copy;
    }

    private boolean hasRows(TableSpec spec) {
        InputTable table = table(spec, new Problems());
        return !table.rows().isEmpty() || !table.isUnderstood();
    }

    public boolean isForPolicy() {
        return forPolicy;
    }

    private TableSet copy() {
        var copy = new TableSet(place, notation, frame);
        copy.tables.putAll(tables);
        copy.hints.putAll(hints);
        copy.guessed.addAll(guessed);
        copy.found.add(found);
        copy.model = model;
        copy.unreadable = unreadable;
        copy.forPolicy = forPolicy;
        copy.folderName = folderName;
        return copy;
    }

    /** The file of an area that brings its own model. Its only table is then border.csv. */
    public Optional<ModelFile> model() {
        return Optional.ofNullable(model);
    }

    void setModel(ModelFile file) {
        model = file;
    }

    public boolean isInWorkbook() {
        return place.sheet() != null;
    }

    public Optional<Entry> entry(TableSpec spec) {
        return Optional.ofNullable(tables.get(spec));
    }

    public List<Entry> entries() {
        return new ArrayList<>(tables.values());
    }

    /** Reads a table and checks its cells. One that is absent, or cannot be understood, has no rows. */
    public InputTable table(TableSpec spec, Problems problems) {
        Entry entry = tables.get(spec);
        if (entry == null) {
            Place missing = isInWorkbook()
                    ? place.inSheet(place.sheet() + spec.name())
                    : Place.of(place.file() + spec.name() + ".csv");
            if (spec.required() && !unreadable) {
                Problem absent =
                        isInWorkbook() ? Problem.of("containers.missingSheet") : Problem.of("containers.missingFile");
                Text hint = hints.get(spec);
                problems.error(missing, hint == null ? absent : absent.advising(hint));
            }
            return InputTable.empty(spec, missing, !spec.required() && !unreadable, problems);
        }
        return problems.attempt(() -> shaped(entry, problems))
                .map(shaped -> InputTable.checked(
                        shaped.spec(), frame.format(), shaped.sheet(), shaped.units(), notation.of(entry), problems))
                .map(table -> forPolicy ? table.withoutScenarios() : table)
                .orElseGet(() -> InputTable.empty(spec, entry.place(), false, problems));
    }

    private Shaping.Shaped shaped(Entry entry, Problems problems) {
        Supplier<StageHours> stages = entry.spec().equals(Schema.PERIODS) ? () -> StageHours.UNKNOWN : frame::stages;
        return Shaping.shape(
                entry.spec(),
                entry.sheet().get(),
                new Surroundings(frame.format(), stages, other -> table(other, new Problems())),
                problems);
    }

    /** The warnings about its files and their layout, which its tables no longer show once they are written clean. */
    public List<Text> warningsOfForm() {
        var problems = new Problems();
        problems.add(found);
        tables.values().forEach(entry -> problems.attempt(() -> shaped(entry, problems)));
        return problems.warnings();
    }

    /** The version of its study's format. */
    public int format() {
        return frame.format();
    }

    StudyFrame frame() {
        return frame;
    }

    /** Notes a file that is ignored, and that may be the table's if that turns out to be missing. */
    void mayBeIn(TableSpec spec, String file) {
        hint(spec, Text.of("containers.mayBeIn", "file", file, "table", spec.name()));
    }

    /** Notes a remedy, to follow the sentence that says that a table is missing. */
    void hint(TableSpec spec, Text remedy) {
        hints.putIfAbsent(spec, remedy);
    }

    /**
     * Runs the code that adds its tables. If a file cannot be opened, any table may be in it, so none is then reported
     * as missing.
     */
    void fill(Runnable adding) {
        try {
            adding.run();
        } catch (InputException e) {
            unreadable = true;
            found.add(e);
        }
    }

    /** The name of the folder that held its tables; empty if there was none. */
    String folderName() {
        return folderName;
    }

    void setFolderName(String name) {
        folderName = name;
    }

    /** The problems with its files, as opposed to those in its tables. */
    public Problems found() {
        return found;
    }
}
