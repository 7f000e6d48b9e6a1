package org.tieline.input.container;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.input.loose.StageHours;
import org.tieline.input.schema.Limits;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.schema.StudyTables;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.ModelFile;
import org.tieline.input.table.Problems;
import org.tieline.input.table.Sheet;
import org.tieline.input.words.Vocabulary;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Finds a study's tables among the files of a folder or a zip. */
public final class FolderLayout {
    private static final String AREAS = "areas";

    /** Where {@code solve} writes when it is run inside the study. */
    private static final String RESULTS = "results";

    private static final int MOST_OUTER_FOLDERS = 8;
    private static final Set<String> OTHER_TEXT = Set.of(".txt", ".tsv");
    private static final Set<String> OTHER_WORKBOOKS = Set.of(".xls", ".xlsb", ".ods", ".numbers");

    private final Limits.Budget budget;
    private final StudySourceBuilder parts;
    private final StudyFrame frame;
    private final Function<StudyFrame, StudySource> again;

    private FolderLayout(Limits.Budget budget, StudyFrame frame, Function<StudyFrame, StudySource> again) {
        this.budget = budget;
        this.frame = frame;
        this.again = again;
        parts = new StudySourceBuilder(frame);
    }

    /** {@code stages} reads the stages of a public part. */
    public static StudySource ofFolder(Directory folder, Function<TableSet, StageHours> stages) {
        return inItsFormat(layout -> layout.study(folder.name(), folder), new Limits.Budget(), stages);
    }

    /** The folder that holds the public tables: the given one, or one inside it. */
    public static Path rootOf(Path folder) {
        return ((DiskFolder) inner(new DiskFolder(folder, ""))).path();
    }

    /** Finds the tables in a file. Its contents, not its name, tell a workbook from a zip. */
    public static StudySource ofFile(String name, String place, byte[] bytes, Function<TableSet, StageHours> stages) {
        var budget = new Limits.Budget();
        var zip = new ZipArchive(place, bytes, budget);
        if (zip.isOpenDocument()) {
            throw new InputException(Place.of(place), Problem.of("containers.openDocument"));
        }
        if (!zip.isWorkbook()) {
            return inItsFormat(layout -> layout.study(name, zip.root()), budget, stages);
        }
        List<WorkbookReader.Tab> tabs = WorkbookReader.tabs(place, bytes, zip);
        return inItsFormat(layout -> layout.workbook(name, place, tabs), budget, stages);
    }

    /** Finds the tables as in format 1, and once more if study.csv then names a later format, which has more tables. */
    private static StudySource inItsFormat(
            Function<FolderLayout, StudySource> find, Limits.Budget spent, Function<TableSet, StageHours> stages) {
        StudySource first = within(new StudyFrame(1, stages), find, spent);
        int format = StudyFrame.formatOf(first.top());
        return format == 1 ? first : within(new StudyFrame(format, stages), find, spent);
    }

    private static StudySource within(StudyFrame frame, Function<FolderLayout, StudySource> find, Limits.Budget spent) {
        return find.apply(new FolderLayout(spent.copy(), frame, other -> within(other, find, spent)));
    }

    private StudySource workbook(String name, String place, List<WorkbookReader.Tab> tabs) {
        TableSet top = parts.newTop(Place.of(place).inSheet(""));
        new WorkbookLayout(parts, top).addStudy(place, tabs);
        return parts.source(name, top, again);
    }

    private StudySource study(String name, Directory outermost) {
        Directory root = inner(outermost);
        boolean ofCsv =
                List.of(Schema.PERIODS, Schema.AREAS, Schema.DEMAND).stream().anyMatch(csvIn(root));
        TableSet top = parts.newTop(Place.NONE);
        top.setFolderName(root.name());
        if (!ofCsv && csvIn(root).test(Schema.BORDER) && !models(root).isEmpty()) {
            // One area's upload, without its folder.
            addModel(root, "", top);
            return parts.source(name, top, again);
        }
        var sheets = new WorkbookLayout(parts, top);
        addFiles(
                root,
                "",
                top,
                StudyTables.ALL_TABLES,
                ofCsv,
                file -> sheets.addStudy(file.name(), tabs(file.name(), file)));
        parts.declare(top);
        boolean exact = root.folders().stream()
                .anyMatch(folder -> Spelling.bare(folder.name()).equals(AREAS));
        for (Directory folder : root.folders()) {
            if (exact
                    ? Spelling.bare(folder.name()).equals(AREAS)
                    : Vocabulary.table(folder.name(), List.of(Schema.AREAS)).isPresent()) {
                addAreas(folder);
            } else if (!Directory.isLitter(folder.name()) && !folder.name().equals(RESULTS)) {
                top.found().warning(Place.of(folder.name()), Problem.of("containers.folderOutsideAreas"));
            }
        }
        return parts.source(name, top, again);
    }

    /** The folder that holds the tables, inside any outer folders that zipping and unzipping have added. */
    private static Directory inner(Directory outermost) {
        Directory folder = outermost;
        for (int depth = 0;
                depth < MOST_OUTER_FOLDERS
                        && StudyTables.ALL_TABLES.stream()
                                .filter(spec -> spec.format() == 1)
                                .noneMatch(csvIn(folder));
                depth++) {
            List<Directory> inside = folder.folders().stream()
                    .filter(child -> !Directory.isLitter(child.name()))
                    .toList();
            List<Directory> studies = inside.stream()
                    .filter(child -> csvIn(child).test(Schema.AREAS))
                    .toList();
            boolean isWrapper = inside.size() == 1
                    && !Spelling.bare(inside.get(0).name()).equals(AREAS)
                    && folder.files().stream()
                            .noneMatch(file -> file.isWorkbook()
                                    || Vocabulary.table(file.stem(), List.of(Schema.PERIODS))
                                            .isPresent());
            if (!isWrapper && studies.size() != 1) {
                break;
            }
            folder = isWrapper ? inside.get(0) : studies.get(0);
        }
        return folder;
    }

    private void addAreas(Directory areas) {
        for (Directory folder : areas.folders()) {
            if (!Directory.isLitter(folder.name())
                    || csvIn(folder).test(Schema.DEMAND)
                    || parts.isDeclared(folder.name())) {
                String place = areas.name() + "/" + folder.name();
                TableSet part =
                        parts.area(folder.name(), Place.of(place), false, () -> parts.newPart(Place.of(place + "/")));
                part.fill(() -> addArea(folder, place + "/", part));
            }
        }
        for (Directory.File file : areas.files()) {
            String place = areas.name() + "/" + file.name();
            if (file.isWorkbook() && !parts.has(file.stem())) {
                TableSet part = parts.area(
                        file.stem(),
                        Place.of(place),
                        false,
                        () -> parts.newPart(Place.of(place).inSheet("")));
                part.fill(() -> WorkbookLayout.addArea(part, file.stem(), tabs(place, file)));
            } else {
                parts.unplaced().warning(Place.of(place), Problem.of("containers.fileInAreas"));
            }
        }
    }

    private void addArea(Directory folder, String prefix, TableSet part) {
        part.setFolderName(folder.name());
        boolean ofCsv = csvIn(folder).test(Schema.DEMAND);
        boolean hasBorder = folder.files().stream()
                .anyMatch(file ->
                        Schema.table(file.stem(), List.of(Schema.BORDER)).isPresent());
        if (!ofCsv
                && !models(folder).isEmpty()
                && (hasBorder || folder.files().size() == models(folder).size())) {
            addModel(folder, prefix, part);
        } else {
            if (hasBorder) {
                part.hint(Schema.DEMAND, Text.of("containers.nameTheModel"));
            }
            addFiles(
                    folder,
                    prefix,
                    part,
                    StudyTables.AREA_TABLES,
                    ofCsv,
                    file -> WorkbookLayout.addArea(part, folder.name(), tabs(prefix + file.name(), file)));
        }
        for (Directory inside : folder.folders()) {
            if (!Directory.isLitter(inside.name())) {
                part.found().warning(Place.of(prefix + inside.name()), Problem.of("containers.unknownFolder"));
            }
        }
    }

    private static List<Directory.File> models(Directory folder) {
        return folder.files().stream().filter(FolderLayout::isModel).toList();
    }

    private static boolean isModel(Directory.File file) {
        return ModelFile.NAMES.contains(Spelling.loose(file.name()));
    }

    /** Adds an area's own model and its border.csv, which take the place of all other tables. */
    private void addModel(Directory folder, String prefix, TableSet part) {
        for (Directory.File file : folder.files()) {
            String place = prefix + file.name();
            if (isModel(file)) {
                part.model()
                        .ifPresent(other -> part.found()
                                .error(Place.of(place), Problem.of("containers.modelTwice", "place", other.place())));
                count(place, file);
                part.setModel(new ModelFile(Spelling.loose(file.name()), Place.of(place), file.bytes()));
            } else if (Spelling.loose(file.name()).equals(Schema.BORDER.name() + ".csv")) {
                part.add(Schema.BORDER, Place.of(place), csv(place, file));
            } else if (file.name().equals(CarriedWarnings.FILE)) {
                CarriedWarnings.read(file, part.found());
            } else if (csvIn(folder).test(Schema.BORDER) || !addLoneTable(file, place, part, List.of(Schema.BORDER))) {
                part.found().warning(Place.of(place), Problem.of("containers.besideModel"));
            }
        }
    }

    /**
     * Adds the files that are one table each.
     *
     * @param ofCsv whether the part is kept as CSV files, so that a workbook beside them is only a copy or a draft
     * @param workbooks adds a workbook that holds the part's tables as sheets
     */
    private void addFiles(
            Directory folder,
            String prefix,
            TableSet part,
            List<TableSpec> all,
            boolean ofCsv,
            Consumer<Directory.File> workbooks) {
        List<TableSpec> specs = frame.has(all);
        var others = new ArrayList<Directory.File>();
        for (Directory.File file : folder.files()) {
            Optional<TableSpec> spec = Schema.table(file.stem(), specs);
            if (spec.isPresent() && file.ending().equals(".csv")) {
                part.add(spec.get(), Place.of(prefix + file.name()), csv(prefix + file.name(), file));
            } else if (file.name().equals(CarriedWarnings.FILE)) {
                CarriedWarnings.read(file, part.found());
            } else {
                others.add(file);
            }
        }
        others.removeIf(file -> addLoneTable(file, prefix + file.name(), part, specs));
        // periods.csv comes first, since the shape of other tables depends on it.
        others.sort(Comparator.comparing(
                file -> Vocabulary.table(file.stem(), List.of(Schema.PERIODS)).isEmpty()));
        others.removeIf(file -> file.isWorkbook() && addNearlyNamed(file, prefix + file.name(), part, specs));
        others.stream().filter(file -> file.isWorkbook() && !ofCsv).forEach(workbooks);
        others.removeIf(file -> file.isWorkbook() ? !ofCsv : addNearlyNamed(file, prefix + file.name(), part, specs));
        for (Directory.File file : others) {
            if (Vocabulary.table(file.stem(), frame.lacks(all)).isPresent()
                    && Vocabulary.table(file.stem(), specs).isEmpty()) {
                part.found()
                        .warning(
                                Place.of(prefix + file.name()),
                                Problem.of("containers.unknownFile").advising(Schema.TO_USE_FORMAT_2));
            } else {
                part.found().warning(Place.of(prefix + file.name()), whyIgnored(file, part, specs));
                Schema.nearestTable(file.stem(), specs).ifPresent(spec -> part.mayBeIn(spec, file.name()));
                if (OTHER_WORKBOOKS.contains(file.ending())) {
                    specs.forEach(spec -> part.mayBeIn(spec, file.name()));
                }
            }
        }
    }

    /** Takes thermal.txt, or a thermal.xlsx of one sheet, where there is no thermal.csv and it has that header. */
    private boolean addLoneTable(Directory.File file, String place, TableSet part, List<TableSpec> specs) {
        TableSpec spec = Schema.table(file.stem().replaceFirst("(?i)\\.csv$", ""), specs)
                .filter(named -> part.entry(named).isEmpty())
                .orElse(null);
        if (spec == null) {
            return false;
        }
        Supplier<Sheet> sheet = loneSheet(file, place, spec);
        // A name that is exact is held to the same test as one that is misspelt: it must have every required heading.
        boolean fits = sheet != null && new NearlyNamed(spec, true).fits(sheet, frame);
        if (sheet != null && fits) {
            part.add(spec, Place.of(place), sheet);
        }
        return fits;
    }

    private boolean addNearlyNamed(Directory.File file, String place, TableSet part, List<TableSpec> specs) {
        NearlyNamed near = NearlyNamed.of(withoutFolder(file.stem(), part.folderName()), specs)
                .filter(named -> (part.entry(named.spec()).isEmpty() || part.isGuessed(named.spec()))
                        && Schema.table(file.stem().replaceFirst("(?i)\\.csv$", ""), StudyTables.ALL_TABLES)
                                .isEmpty())
                .orElse(null);
        return near != null
                && new Problems()
                        .attempt(() -> {
                            Supplier<Sheet> sheet = loneSheet(file, place, near.spec());
                            return sheet != null && near.addTo(part, Place.of(place), sheet);
                        })
                        .orElse(false);
    }

    /** A name such as "GU thermal" or "thermal_GU", without that of the folder GU which it is in. */
    private static String withoutFolder(String name, String folder) {
        String own = Pattern.quote(folder);
        return folder.isEmpty() ? name : name.replaceFirst("(?iu)^" + own + "[ _-]+(?=.)|(?<=.)[ _-]+" + own + "$", "");
    }

    /** The table in a text file, or in a workbook of one sheet; null for any other file. */
    private @Nullable Supplier<Sheet> loneSheet(Directory.File file, String place, TableSpec spec) {
        if (!file.isWorkbook()) {
            return OTHER_TEXT.contains(file.ending()) || file.ending().equals(".csv") ? csv(place, file) : null;
        }
        // A whole study's workbook may well be named study.xlsx.
        List<WorkbookReader.Tab> tabs = spec.equals(Schema.STUDY) ? List.of() : tabs(place, file);
        return tabs.isEmpty()
                        || tabs.stream()
                                .skip(1)
                                .anyMatch(tab -> !tab.sheet().get().lines().isEmpty())
                ? null
                : tabs.get(0).sheet();
    }

    private static Problem whyIgnored(Directory.File file, TableSet part, List<TableSpec> specs) {
        if (isModel(file)) {
            return Problem.of("containers.ignoredModel");
        }
        if (file.isWorkbook()) {
            return Problem.of("containers.ignoredWorkbook");
        }
        if (OTHER_WORKBOOKS.contains(file.ending())) {
            return Problem.of("containers.otherWorkbook");
        }
        Problem unknown = Problem.of("containers.unknownFile");
        return Schema.nearestTable(file.stem(), specs)
                .filter(spec -> part.entry(spec).isEmpty())
                .map(spec -> unknown.advising(Spelling.didYouMean(spec.name() + ".csv")))
                .orElse(unknown);
    }

    private Supplier<Sheet> csv(String place, Directory.File file) {
        count(place, file);
        return () -> Csv.parse(place, file.bytes().get());
    }

    private void count(String place, Directory.File file) {
        Limits.requireFileSize(place, file.size());
        budget.spend(place, file.size());
    }

    private List<WorkbookReader.Tab> tabs(String place, Directory.File file) {
        byte[] bytes = file.bytes().get();
        return WorkbookReader.tabs(place, bytes, new ZipArchive(place, bytes, budget));
    }

    /** Whether the folder has a table as a CSV file. */
    private static Predicate<TableSpec> csvIn(Directory folder) {
        List<String> stems = folder.files().stream()
                .filter(file -> file.ending().equals(".csv"))
                .map(file -> Spelling.loose(file.stem()))
                .toList();
        return spec -> stems.contains(spec.name());
    }
}
