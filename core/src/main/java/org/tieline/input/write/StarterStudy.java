package org.tieline.input.write;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.tieline.api.InputException;
import org.tieline.input.container.Csv;
import org.tieline.input.container.FileNames;
import org.tieline.input.container.StudySource;
import org.tieline.input.container.StudySourceBuilder;
import org.tieline.input.container.TableSet;
import org.tieline.input.read.StudyReader;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.StudyTables;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.Header;
import org.tieline.input.table.Sheet;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** The study that {@code tieline new} writes: two invented areas, with each table's columns explained. */
public final class StarterStudy {
    private static final List<String> AREAS = List.of("Highlands", "Coast");

    private StarterStudy() {}

    /** Writes it as a folder, a zip or a workbook, by the target's name. Nothing that is there is replaced. */
    public static void write(Path target) {
        if (Files.isRegularFile(target)) {
            throw new InputException(
                    Place.of(target), Problem.of("writing.fileExists").advising(Text.of("writing.rename")));
        }
        if (FileNames.nameOf(target).toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            StudySource source = source((spec, sheet) -> sheet);
            var examples = new ArrayList<>(CleanTables.ofPublic(source));
            AREAS.forEach(area -> examples.addAll(CleanTables.ofArea(source, area, StudyTables.AREA_TABLES)));
            StudyOutput.writeFile(target, false, new StarterWorkbook(examples, AREAS)::write);
        } else {
            StudySource source = source(StarterStudy::commented);
            StudyWriter.write(source, StudyReader.readAll(source), target, false);
        }
    }

    private static StudySource source(BiFunction<TableSpec, Sheet, Sheet> dress) {
        var parts = new StudySourceBuilder();
        TableSet top = parts.newPart(Place.NONE);
        add(top, "", Schema.PUBLIC_TABLES, dress);
        for (String area : AREAS) {
            String folder = "areas/" + area + "/";
            TableSet part = parts.area(area, Place.of(folder), false, () -> parts.newPart(Place.of(folder)));
            add(part, folder, StudyTables.AREA_TABLES, dress);
        }
        return parts.source("starter", top);
    }

    private static void add(
            TableSet part, String folder, List<TableSpec> specs, BiFunction<TableSpec, Sheet, Sheet> dress) {
        for (TableSpec spec : specs) {
            String place = folder + spec.name() + ".csv";
            try (InputStream in = StarterStudy.class.getResourceAsStream("starter/" + place)) {
                if (in != null) {
                    Sheet sheet = dress.apply(spec, Csv.parse(place, in.readAllBytes()));
                    part.add(spec, Place.of(place), () -> sheet);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Puts a line for each column, or each setting, between the table's own title and its header. */
    private static Sheet commented(TableSpec spec, Sheet sheet) {
        int header = Header.find(spec, sheet);
        List<Column> columns = spec.equals(Schema.STUDY) ? Schema.SETTINGS : spec.columns();
        var rows = new ArrayList<List<String>>();
        sheet.lines().forEach(line -> rows.add(line.cells()));
        rows.addAll(
                header, columns.stream().map(column -> List.of(comment(column))).toList());
        var lines = new ArrayList<Sheet.Line>();
        rows.forEach(cells -> lines.add(new Sheet.Line(lines.size() + 1, cells)));
        return new Sheet(sheet.place(), lines);
    }

    /**
     * The line that explains a column. It is in ASCII, since a spreadsheet opens a CSV file with no byte-order mark in
     * the computer's own code page.
     */
    private static String comment(Column column) {
        return "# " + explain(column).replace('³', '3');
    }

    static String explain(Column column) {
        return column.name() + ": " + column.meaning()
                + (column.required() ? "" : " (if blank: " + column.whenBlank() + ")");
    }
}
