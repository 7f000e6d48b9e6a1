package org.tieline.input.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.input.StudyFiles;
import org.tieline.input.WorkbookParts;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.StudyTables;
import org.tieline.text.Language;

class StarterWorkbookTest {
    @TempDir
    static Path folder;

    /** The XML of each sheet, by its name. */
    private static final Map<String, String> SHEETS = new LinkedHashMap<>();

    @BeforeAll
    static void write() throws IOException {
        StarterStudy.write(folder.resolve("plan.xlsx"), Language.EN);
        Map<String, String> parts = WorkbookParts.of(folder.resolve("plan.xlsx"));
        Pattern.compile("<sheet name=\"([^\"]+)\"")
                .matcher(parts.get("xl/workbook.xml"))
                .results()
                .forEach(name ->
                        SHEETS.put(name.group(1), parts.get("xl/worksheets/sheet" + (SHEETS.size() + 1) + ".xml")));
    }

    @Test
    void everyTableHasASheetWithFrozenHeadings() {
        Schema.PUBLIC_TABLES.forEach(table -> assertThat(SHEETS).containsKey(table.name()));
        StudyTables.AREA_TABLES.forEach(table -> assertThat(SHEETS).containsKey("Coast " + table.name()));
        assertThat(SHEETS.values()).allSatisfy(xml -> assertThat(xml).contains("ySplit=\"2\"", "state=\"frozen\""));
    }

    @Test
    void theFurtherHeadingsOfCorridorsOfferTheLinks() {
        assertThat(SHEETS.get("corridors").replace("&apos;", "'").split("<dataValidation "))
                .anyMatch(list -> list.contains("sqref=\"F2:") && list.contains("'links'!$A$3"));
    }

    @Test
    void itsEmptySheetsAndColumnsChangeNothing() {
        StarterStudy.write(folder.resolve("plan"), Language.EN);
        var workbook = StudyFiles.read(folder.resolve("plan.xlsx"));
        assertThat(workbook.warnings()).isEmpty();
        assertThat(StudyFiles.values(workbook)).isEqualTo(StudyFiles.values(StudyFiles.read(folder.resolve("plan"))));
    }

    @ParameterizedTest
    @CsvSource(quoteCharacter = '`', textBlock = """
            links,           B, 'areas'!$A$3
            links,           C, 'buses'!$A$3
            buses,           B, 'areas'!$A$3
            rivers,          C, 'areas'!$A$3
            corridors,       D, 'periods'!$A$3
            Coast loads,     A, 'buses'!$A$3
            Coast demand,    A, 'periods'!$A$3
            Coast demand,    B, 'periods'!$B$3
            Highlands hydro, B, 'Highlands hydro'!$A$3
            Coast channels,  C, 'Coast hydro'!$A$3
            """)
    void aCellThatNamesSomethingOffersItsNames(String sheet, String column, String firstName) {
        List<String> lists = List.of(SHEETS.get(sheet).replace("&apos;", "'").split("<dataValidation "));
        assertThat(lists).anyMatch(list -> list.contains("sqref=\"" + column + "3:") && list.contains(firstName));
    }
}
