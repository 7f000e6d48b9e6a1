package org.tieline.input.write;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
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
import org.tieline.text.Language;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** The study that {@code tieline new} writes: two invented areas, with each table's columns explained. */
public final class StarterStudy {
    /** The folders of its areas, which are the keys of their names too. */
    private static final List<String> AREAS = List.of("highlands", "coast");

    /** A name in one of its tables, such as {coal}, which each language has its own word for. */
    private static final Pattern NAME = Pattern.compile("\\{(\\w+)}");

    private final Language language;

    private StarterStudy(Language language) {
        this.language = language;
    }

    /** Writes it as a folder, a zip or a workbook, by the target's name. Nothing that is there is replaced. */
    public static void write(Path target, Language language) {
        if (Files.isRegularFile(target)) {
            throw new InputException(
                    Place.of(target), Problem.of("writing.fileExists").advising(Text.of("writing.rename")));
        }
        var starter = new StarterStudy(language);
        if (FileNames.nameOf(target).toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            StudySource source = starter.source((spec, sheet) -> sheet);
            var examples = new ArrayList<>(CleanTables.ofPublic(source));
            List<String> areas = AREAS.stream().map(starter::name).toList();
            areas.forEach(area -> examples.addAll(CleanTables.ofArea(source, area, StudyTables.AREA_TABLES)));
            StudyOutput.writeFile(target, false, new StarterWorkbook(examples, areas, language)::write);
        } else {
            StudySource source = starter.source(starter::commented);
            StudyWriter.write(source, StudyReader.readAll(source), target, false, language);
        }
    }

    private String name(String key) {
        return Text.of("starter.name." + key).in(language);
    }

    private StudySource source(BiFunction<TableSpec, Sheet, Sheet> dress) {
        var parts = new StudySourceBuilder();
        TableSet top = parts.newPart(Place.NONE);
        add(top, "", Schema.PUBLIC_TABLES, dress);
        for (String area : AREAS) {
            String folder = "areas/" + area + "/";
            TableSet part = parts.area(name(area), Place.of(folder), false, () -> parts.newPart(Place.of(folder)));
            add(part, folder, StudyTables.AREA_TABLES, dress);
        }
        return parts.source("starter", top);
    }

    private void add(TableSet part, String folder, List<TableSpec> specs, BiFunction<TableSpec, Sheet, Sheet> dress) {
        for (TableSpec spec : specs) {
            String place = folder + spec.name() + ".csv";
            try (InputStream in = StarterStudy.class.getResourceAsStream("starter/" + place)) {
                if (in != null) {
                    Sheet sheet = dress.apply(spec, Csv.parse(place, filled(spec, in.readAllBytes())));
                    part.add(spec, Place.of(place), () -> sheet);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** A table with its title and its names. */
    private byte[] filled(TableSpec spec, byte[] template) {
        String title = Text.of("starter.title." + spec.name()).in(language);
        String rows =
                NAME.matcher(new String(template, StandardCharsets.UTF_8)).replaceAll(found -> name(found.group(1)));
        return ("\"# " + title + "\"\n" + rows).getBytes(StandardCharsets.UTF_8);
    }

    /** Puts a line for each column, or each setting, between the table's own title and its header. */
    private Sheet commented(TableSpec spec, Sheet sheet) {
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
     * The line that explains a column. In English it is in ASCII, since those files have no byte-order mark.
     */
    private String comment(Column column) {
        return "# " + explain(column).in(language).replace('³', '3');
    }

    static Text explain(Column column) {
        Text meaning = column.required()
                ? column.meaning()
                : Text.of("starter.ifBlank", "meaning", column.meaning(), "default", column.whenBlank());
        return Text.join(": ", List.of(column.name(), meaning));
    }
}
