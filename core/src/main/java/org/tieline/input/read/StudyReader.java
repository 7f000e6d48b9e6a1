package org.tieline.input.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.input.container.Directory;
import org.tieline.input.container.DiskFolder;
import org.tieline.input.container.FileNames;
import org.tieline.input.container.FolderLayout;
import org.tieline.input.container.StudySource;
import org.tieline.input.container.TableSet;
import org.tieline.input.grid.GridReader;
import org.tieline.input.own.OwnModelReader;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.Problems;
import org.tieline.input.time.KnownStages;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Area;
import org.tieline.model.study.Grid;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Reads a study, or the parts of it that are at hand. Every problem is reported in one {@link InputException}. */
public final class StudyReader {
    /**
     * A valid study.
     *
     * @param areas the private parts that were read, in the study's order
     * @param publicWarnings those of the warnings that are about the public part, and so may be published
     * @param notes every conversion and guess that was made in reading it
     */
    public record Contents(
            Grid grid, List<AreaData> areas, List<Text> warnings, List<Text> publicWarnings, List<Text> notes) {}

    /**
     * All that a reading found.
     *
     * @param study null if it has errors
     * @param problems the errors, then the warnings, then the notes
     */
    public record Checked(@Nullable Contents study, List<Problem> problems) {}

    private StudyReader() {}

    /** The source for a path that the user named: a folder, a zip or a workbook. */
    public static StudySource open(Path study) {
        if (Files.isDirectory(study)) {
            return open(new DiskFolder(study, ""));
        }
        if (!Files.exists(study)) {
            throw new InputException(Place.of(study), Problem.of("containers.noSuchStudy"));
        }
        String file = FileNames.nameOf(study);
        if (file.toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw new InputException(Place.of(study), Problem.of("containers.oneTable"));
        }
        String stem = file.replaceFirst("(?s)(?<=[^.])\\.[^.]*$", "");
        return FolderLayout.ofFile(stem, file, DiskFolder.read(study, file), KnownStages::of);
    }

    /**
     * The source for the bytes of a zip or a workbook.
     *
     * @param name the study's name where study.csv gives none
     */
    public static StudySource open(String name, byte[] upload) {
        return FolderLayout.ofFile(name, name, upload, KnownStages::of);
    }

    public static StudySource open(Directory folder) {
        return FolderLayout.ofFolder(folder, KnownStages::of);
    }

    /** Reads the public part and every area's. */
    public static Contents readAll(StudySource source) {
        return read(source, area -> true);
    }

    /** Reads the public part, and the parts of the chosen areas, which must be there. */
    public static Contents read(StudySource source, Predicate<String> chosen) {
        return read(source, chosen, new Problems());
    }

    /** Reads the whole study, and tells of its warnings and notes even if it has errors too. */
    public static Checked check(StudySource source) {
        var problems = new Problems();
        Contents study = null;
        List<Text> errors = List.of();
        try {
            study = read(source, area -> true, problems);
        } catch (InputException e) {
            errors = e.texts();
        }
        var all = new ArrayList<Problem>();
        errors.forEach(text -> all.add(Problem.behind(text, Problem.Severity.ERROR)));
        problems.warnings().forEach(text -> all.add(Problem.behind(text, Problem.Severity.WARNING)));
        problems.notes().forEach(text -> all.add(Problem.behind(text, Problem.Severity.NOTE)));
        return new Checked(study, all);
    }

    private static Contents read(StudySource source, Predicate<String> chosen, Problems problems) {
        GridReader.Read grid = GridReader.read(source, problems);
        List<Text> publicWarnings = problems.warnings();
        problems.add(source.unplaced());
        var areas = new ArrayList<AreaData>();
        var listed = new NameIndex(grid.grid().areas().stream().map(Area::name).toList());
        List<String> names = grid.grid().areas().stream()
                .distinct()
                .filter(area -> !area.transit())
                .map(Area::name)
                .filter(name -> FileNames.isName(name) && chosen.test(name))
                .toList();
        StudySize.requireWithinLimit(
                grid.grid(),
                names.stream().flatMap(name -> source.area(name).stream()).toList(),
                problems);
        for (String name : names) {
            source.area(name)
                    .ifPresentOrElse(
                            part -> readArea(part, name, grid, problems).ifPresent(areas::add),
                            () -> problems.error(Place.of("areas/" + name), whyMissing(name, source, listed)));
        }
        if (grid.hasAllAreas()) {
            reportOtherParts(source, grid.grid(), listed, problems);
        }
        problems.stopOnErrors();
        return new Contents(grid.grid(), areas, problems.warnings(), publicWarnings, problems.notes());
    }

    private static Optional<AreaData> readArea(TableSet part, String name, GridReader.Read grid, Problems problems) {
        var read = new ArrayList<AreaData>(1);
        List<Text> warnings = problems.warningsOf(() -> {
            problems.add(part.found());
            problems.attempt(() -> part.model()
                            .map(file -> OwnModelReader.read(
                                    name, file, part.table(Schema.BORDER, problems), grid, problems))
                            .orElseGet(() -> Optional.of(AreaReader.read(part, name, grid, problems))))
                    .ifPresent(area -> area.ifPresent(read::add));
        });
        return read.stream().findFirst().map(area -> area.withWarnings(warnings));
    }

    private static Problem whyMissing(String area, StudySource source, NameIndex listed) {
        if (!FileNames.isNameOnWindows(area)) {
            return Problem.of("containers.noFolderOnWindows", "area", Spelling.quote(area));
        }
        List<String> others = source.labelled().keySet().stream()
                .filter(label -> listed.find(label) == NameIndex.NONE)
                .toList();
        Problem missing = source.top().isInWorkbook()
                ? Problem.of("containers.missingSheets")
                : Problem.of("containers.missingFolder");
        return missing.advising(Spelling.nearest(area, others)
                .map(near -> Text.of("containers.isItNamed", "name", Spelling.quote(near)))
                .orElseGet(() -> Text.of("containers.onlyTransit")));
    }

    /** Reports the tables that were found but belong to no area that is read. */
    private static void reportOtherParts(StudySource source, Grid grid, NameIndex listed, Problems problems) {
        source.labelled().forEach((label, found) -> {
            int index = listed.find(label);

            if (index != NameIndex.NONE) {
                if (grid.areas().get(index).transit()) {
                    problems.warning(found.place(), Problem.of("containers.ofTransitArea"));
                }
            } else if (found.inCell()) {
                problems.error(found.place(), listed.hint(GridReader.notAnArea(Spelling.quote(label)), label));
            } else {
                problems.warning(
                        found.place(),
                        listed.hint(Problem.of("containers.ofUnknownArea", "name", Spelling.quote(label)), label));
            }
        });
        for (TableSet.Entry table : source.top().entries()) {
            if (Schema.PUBLIC_TABLES.contains(table.spec())) {
                continue;
            }
            String name = table.spec().name();
            if (table.spec().equals(Schema.HOURLY) && table.place().sheet() != null) {
                problems.warning(table.place(), Problem.of("containers.hourlyOfNoArea"));
            } else if (table.place().sheet() != null) {
                problems.error(
                        table.place(),
                        Problem.of(
                                "containers.tableOfNoArea",
                                "example",
                                Spelling.quote(listed.names().get(0) + " " + name)));
            } else {
                problems.warning(table.place(), Problem.of("containers.fileOfNoArea", "table", name));
            }
        }
    }
}
