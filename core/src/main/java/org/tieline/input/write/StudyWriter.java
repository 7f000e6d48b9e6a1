package org.tieline.input.write;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.tieline.api.InputException;
import org.tieline.input.container.CarriedWarnings;
import org.tieline.input.container.Csv;
import org.tieline.input.container.FileNames;
import org.tieline.input.container.StudySource;
import org.tieline.input.container.TableSet;
import org.tieline.input.container.ZipArchive;
import org.tieline.input.read.StudyReader;
import org.tieline.input.schema.Limits;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.StudyTables;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.ModelFile;
import org.tieline.input.write.CleanTables.Clean;
import org.tieline.output.AtomicOutput;
import org.tieline.text.Language;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Writes a study, or one of its parts, as clean tables that read back to the same values on their own. */
public final class StudyWriter {
    /** The time stamp of every entry in a zip. It is fixed, so that the same tables give the same bytes. */
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    /** The tables of an area that a run reads. Its hourly data need not leave the user's computer. */
    private static final List<TableSpec> FOR_A_RUN = StudyTables.AREA_TABLES.stream()
            .filter(spec -> !spec.equals(Schema.HOURLY))
            .toList();

    /** Without it, a spreadsheet opens a CSV file in the computer's own code page, and garbles the accents. */
    private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

    private StudyWriter() {}

    /** The public tables of a source that has been read without errors. */
    public static byte[] publicZip(StudySource source) {
        return pack(CleanTables.ofPublic(source), Map.of("", source.top()));
    }

    /** One area's tables, under {@code areas/<name>/}, of a source that has been read without errors. */
    public static byte[] areaZip(StudySource source, String area) {
        return pack(
                CleanTables.ofArea(source, area, FOR_A_RUN),
                Map.of(folderOf(area), source.area(area).orElseThrow()));
    }

    /** The public tables and those of the areas that were read. */
    public static byte[] zip(StudySource source, StudyReader.Contents study) {
        var parts = new TreeMap<>(Map.of("", source.top()));
        study.areas()
                .forEach(area -> parts.put(
                        folderOf(area.name()), source.area(area.name()).orElseThrow()));
        return pack(tables(source, study, FOR_A_RUN), parts);
    }

    private static String folderOf(String area) {
        return "areas/" + area + "/";
    }

    /**
     * Writes the public tables and those of the areas that were read: as a zip or a workbook where the target's name
     * ends so, and else as a folder. It is written whole or not at all.
     *
     * @param replace whether a file that is there may be replaced; a folder that holds anything never is
     * @return warnings of what the target cannot hold
     */
    public static List<Text> write(
            StudySource source, StudyReader.Contents study, Path target, boolean replace, Language language) {
        String name = FileNames.nameOf(target).toLowerCase(Locale.ROOT);
        List<Clean> tables = tables(source, study, StudyTables.AREA_TABLES);
        var models = new TreeMap<String, ModelFile>();
        study.areas()
                .forEach(area -> source.area(area.name())
                        .flatMap(TableSet::model)
                        .ifPresent(model -> models.put(area.name(), model)));
        if (name.endsWith(".zip")) {
            var files = new TreeMap<String, byte[]>();
            models.forEach((area, model) ->
                    files.put(folderOf(area) + model.name(), model.bytes().get()));
            StudyOutput.writeFile(target, replace, out -> out.write(zip(tables, files)));
        } else if (name.endsWith(".xlsx")) {
            if (!models.isEmpty()) {
                throw new InputException(
                        Place.of(target),
                        Problem.of(
                                "writing.modelInWorkbook",
                                "model",
                                models.firstEntry().getValue().place()));
            }
            StudyOutput.writeFile(target, replace, out -> out.write(workbook(tables, target, language)));
            return UnwritableText.warnings(tables);
        } else if (name.matches(".*\\.(xls[mb]?|ods|csv|mps|lp|json|txt|tar|gz|tgz|7z|rar)")) {
            throw new InputException(Place.of(target), Problem.of("writing.otherForm"));
        } else {
            StudyOutput.writeFolder(target, folder -> folder(tables, models, language, folder));
        }
        return List.of();
    }

    private static List<Clean> tables(StudySource source, StudyReader.Contents study, List<TableSpec> specs) {
        var tables = new ArrayList<>(CleanTables.ofPublic(source));
        study.areas().forEach(area -> tables.addAll(CleanTables.ofArea(source, area.name(), specs)));
        return tables;
    }

    private static byte[] workbook(List<Clean> tables, Path target, Language language) throws IOException {
        var out = new ByteArrayOutputStream();
        WorkbookWriter.write(tables, language, out);
        byte[] bytes = out.toByteArray();
        // A workbook unpacks to several times the size of its tables, and may be past a limit that they are within.
        new ZipArchive(target.toString(), bytes, new Limits.Budget()).verify();
        return bytes;
    }

    private static void folder(
            List<Clean> tables, Map<String, ModelFile> models, Language language, AtomicOutput.NewFolder root)
            throws IOException {
        for (Map.Entry<String, ModelFile> model : models.entrySet()) {
            Path folder = FileNames.child(Path.of("areas"), model.getKey());
            try (OutputStream out = root.create(folder.resolve(model.getValue().name()))) {
                out.write(model.getValue().bytes().get());
            }
        }
        for (Clean table : tables) {
            Path folder = table.area().isEmpty() ? Path.of("") : FileNames.child(Path.of("areas"), table.area());
            try (OutputStream out = new BufferedOutputStream(
                    root.create(folder.resolve(table.spec().name() + ".csv")))) {
                if (language != Language.EN) {
                    out.write(BYTE_ORDER_MARK);
                }
                Csv.write(table.sheet(), out);
            }
        }
    }

    /** Packs the tables, and the warnings that these parts, by their folders, would otherwise lose. */
    private static byte[] pack(List<Clean> tables, Map<String, TableSet> parts) {
        var files = new TreeMap<String, byte[]>();
        parts.forEach((folder, part) -> part.model()
                .ifPresent(
                        model -> files.put(folder + model.name(), model.bytes().get())));
        parts.forEach((folder, part) -> {
            List<Text> warnings = part.warningsOfForm();
            if (!warnings.isEmpty()) {
                files.put(folder + CarriedWarnings.FILE, CarriedWarnings.bytes(warnings));
            }
        });
        return zip(tables, files);
    }

    /** A zip of some other files, by their paths, and then the tables. */
    static byte[] zip(List<Clean> tables, Map<String, byte[]> files) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                start(zip, file.getKey());
                zip.write(file.getValue());
            }
            for (Clean table : tables) {
                start(zip, table.path());
                Csv.write(table.sheet(), zip);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void start(ZipOutputStream zip, String path) throws IOException {
        var entry = new ZipEntry(path);
        entry.setTimeLocal(NO_TIME);
        zip.putNextEntry(entry);
    }
}
