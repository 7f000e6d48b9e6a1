package org.tieline.input.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.input.container.Csv;
import org.tieline.input.container.DiskFolder;
import org.tieline.input.container.FileNames;
import org.tieline.input.container.FolderLayout;
import org.tieline.input.container.StudySource;
import org.tieline.input.container.TableSet;
import org.tieline.input.read.StudyReader;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.Header;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Problems;
import org.tieline.input.table.Sheet;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/**
 * Changes to some tables of a user's study, in whichever CSV files and workbooks hold them. They are made in memory,
 * and read back from there, before any file is touched.
 */
public final class StudyDraft {
    private final Path root;

    /** The name of the study's file; null if it is a folder. */
    private final @Nullable String workbook;

    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final Map<String, WorkbookDraft> workbooks = new LinkedHashMap<>();
    private final List<Place> places = new ArrayList<>();
    private final Problems problems = new Problems();

    private StudyDraft(Path study) {
        workbook = Files.isDirectory(study) ? null : FileNames.nameOf(study);
        root = workbook == null ? FolderLayout.rootOf(study) : study;
    }

    /** Whether tables can be written into a study, which they cannot into a zip. */
    public static boolean canChange(Path study, StudySource source) {
        return Files.isDirectory(study) || source.top().isInWorkbook();
    }

    /**
     * Drafts the changes.
     *
     * @param replace whether a file, or the rows of a sheet, may be replaced
     */
    public static StudyDraft of(Path study, StudySource source, List<TableChange> changes, boolean replace) {
        if (!canChange(study, source)) {
            throw new InputException(Place.of(study), Problem.of("writing.intoZip"));
        }
        var draft = new StudyDraft(study);
        changes.forEach(change -> draft.add(partOf(source, change), change, replace));
        draft.problems.stopOnErrors();
        draft.workbooks.forEach((file, book) -> draft.files.put(file, book.bytes(draft.problems)));
        StudySource changed = draft.source();
        changes.forEach(change -> draft.requireReadsBack(partOf(changed, change), change));
        draft.problems.stopOnErrors();
        return draft;
    }

    private static TableSet partOf(StudySource source, TableChange change) {
        return change.area().isEmpty()
                ? source.top()
                : source.area(change.area()).orElseThrow();
    }

    private void add(TableSet part, TableChange change, boolean replace) {
        TableHome home = TableHome.of(part, change.spec());
        boolean isCsv = home.sheet() == null;
        var faults = new Problems();
        InputTable old = part.table(change.spec(), faults);
        boolean isThere = part.entry(change.spec()).isPresent();
        if (isThere && !replace && (isCsv || hasRows(old))) {
            problems.error(
                    old.place(),
                    (isCsv ? Problem.of("writing.fileExists") : Problem.of("writing.sheetHasRows"))
                            .advising(
                                    change.isPartial()
                                            ? Text.of("writing.forceColumns")
                                            : isCsv ? Text.of("writing.forceFile") : Text.of("writing.forceRows")));
            return;
        }
        if (isCsv && change.isPartial()) {
            problems.add(faults);
        }
        CellEdits edits = isCsv
                ? new CellEdits(csvToKeep(old, change, faults.count() == 0))
                : workbooks
                        .computeIfAbsent(
                                home.file(), file -> new WorkbookDraft(file, DiskFolder.read(path(file), file)))
                        .edits(home, change);
        Set<Integer> own = old.sheet().lines().stream().map(Sheet.Line::number).collect(Collectors.toSet());
        Set<String> dropped = TablePlacement.place(change, edits, row -> isCsv || own.contains(row));
        if (!dropped.isEmpty()) {
            problems.warning(
                    old.place(),
                    Problem.of("writing.droppedValues", "columns", Spelling.shorten(String.join(", ", dropped))));
        }
        if (isCsv) {
            files.put(home.file(), csv(edits.result()));
        }
        Place place = Place.of(path(home.file())).inSheet(edits.sheet().place().sheet());
        if (!places.contains(place)) {
            places.add(place);
        }
    }

    /** Whether there is anything but titles and a header. */
    private static boolean hasRows(InputTable table) {
        Sheet sheet = table.sheet();
        return !sheet.lines().isEmpty()
                && (!Header.fits(table.spec(), sheet)
                        || sheet.lines().stream()
                                .skip(Header.find(table.spec(), sheet) + 1L)
                                .anyMatch(line -> !line.isComment()));
    }

    /** A CSV file that has further columns is kept, in the clean style. Any other is written afresh. */
    private static Sheet csvToKeep(InputTable old, TableChange change, boolean isSound) {
        boolean hasMore = isSound
                && !old.rows().isEmpty()
                && old.headerLine().cells().stream()
                        .anyMatch(heading -> !heading.isEmpty()
                                && IntStream.range(0, change.headings().size())
                                        .noneMatch(c -> change.isHeading(heading, c)));
        return hasMore ? CleanTables.clean(old) : new Sheet(old.place(), List.of());
    }

    private static byte[] csv(Sheet sheet) {
        var out = new ByteArrayOutputStream();
        try {
            Csv.write(sheet, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Refuses a change that its sheet would distort, as one with a date's format or with other units would. */
    private void requireReadsBack(TableSet part, TableChange change) {
        InputTable table = part.table(change.spec(), new Problems());
        if (!change.isIn(table)) {
            problems.error(table.place(), Problem.of("writing.wouldBeMisread"));
        }
    }

    /** The study as it will be. */
    public StudySource source() {
        return workbook != null
                ? StudyReader.open(workbook, files.getOrDefault(workbook, new byte[0]))
                : StudyReader.open(new DraftDirectory(new DiskFolder(root, ""), "", files));
    }

    /** The paths of the files that change, each with its sheet if it is a workbook. */
    public List<Place> places() {
        return places;
    }

    public List<Text> warnings() {
        return problems.warnings();
    }

    public void write() {
        var targets = new LinkedHashMap<Path, byte[]>();
        files.forEach((file, bytes) -> targets.put(path(file), bytes));
        StudyOutput.writeAll(targets);
    }

    private Path path(String file) {
        Path path = root;
        for (String name : workbook == null ? file.split("/", -1) : new String[0]) {
            path = FileNames.child(path, name);
        }
        return path;
    }
}
