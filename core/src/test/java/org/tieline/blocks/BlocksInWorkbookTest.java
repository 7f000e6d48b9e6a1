package org.tieline.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.input.StudyFiles;
import org.tieline.input.WorkbookBuilder;
import org.tieline.input.WorkbookParts;

/** Area A needs 100 MW all February, from gas at 10 per MWh. Its times are a spreadsheet's dates. */
class BlocksInWorkbookTest {
    private static final double COST = 672 * 100 * 10;

    @TempDir
    Path folder;

    private static WorkbookBuilder book(String areas) {
        var book = new WorkbookBuilder().with("areas", areas).with("A thermal", "name,max_mw,cost_per_mwh\nGas,200,10");
        Worksheet hourly = book.sheet("A hourly", "time,demand_mw");
        for (int hour = 0; hour < 672; hour++) {
            hourly.value(hour + 1, 0, LocalDateTime.of(2027, 2, 1, 0, 0).plusHours(hour));
            hourly.style(hour + 1, 0).format("dd/mm/yyyy hh:mm").set();
            hourly.value(hour + 1, 1, 100);
        }
        return book;
    }

    private HourlyStudy save(WorkbookBuilder book) throws IOException {
        return new HourlyStudy(Files.write(folder.resolve("plan.xlsx"), book.bytes()));
    }

    /** A sheet's rows as another reader sees them, without the empty cells at their ends. */
    private List<String> rows(String sheet) throws IOException {
        try (var book = new ReadableWorkbook(folder.resolve("plan.xlsx").toFile())) {
            return book.findSheet(sheet).orElseThrow().read().stream()
                    .map(row -> row.stream()
                            .map(cell -> cell == null ? "" : cell.getText())
                            .collect(Collectors.joining(","))
                            .replaceFirst(",+$", ""))
                    .toList();
        }
    }

    @Test
    void sheetsAreAddedAndAllOtherPartsKeepTheirBytes() throws IOException {
        WorkbookBuilder book = book("name\nA");
        Worksheet notes = book.sheet("Notes", "Budget,5");
        notes.formula(1, 1, "B1*2");
        notes.comment(0, 0, "ask finance");
        HourlyStudy study = save(book);
        Map<String, String> before = WorkbookParts.of(study.folder());
        assertThat(study.make(StageLength.MONTH, false, "peak=18-22").warnings())
                .anyMatch(warning -> warning.toString().contains("formulas keep their saved values"));
        before.keySet().removeAll(List.of("[Content_Types].xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels"));
        assertThat(WorkbookParts.of(study.folder())).containsAllEntriesOf(before);
        assertThat(rows("periods")).containsExactly("stage,block,hours", "2027-02,peak,112", "2027-02,rest,560");
        assertThat(StudyFiles.cost(StudyFiles.read(study.folder()))).isEqualTo(COST);
    }

    @Test
    void aSheetWithRowsNeedsForceAndKeepsItsTitleAndNotes() throws IOException {
        HourlyStudy study =
                save(book("name\nA").with("periods", "My periods\nhours,stage,block,notes\n1,2027-02,peak,evening"));
        byte[] before = Files.readAllBytes(study.folder());
        assertThatThrownBy(() -> study.make(StageLength.MONTH, false)).hasMessageContaining("--force");
        assertThat(study.folder()).hasBinaryContent(before);
        study.byMonth("peak=18-22");
        assertThat(rows("periods"))
                .containsExactly(
                        "My periods", "hours,stage,block,notes", "112,2027-02,peak,evening", "560,2027-02,rest");
    }

    /** A sheet with a row for each area and day. Each row's label is followed by its demand in every hour. */
    private HourlyStudy byDay(String... rows) throws IOException {
        var text = new StringBuilder("Demanda en MW\nÁrea,Fecha");
        IntStream.rangeClosed(1, 24).forEach(hour -> text.append(",H" + hour));
        for (int r = 0; r < rows.length; r++) {
            text.append("\n" + rows[r] + ("," + (r + 1)).repeat(24));
        }
        return save(new WorkbookBuilder().with("areas", "name\nA\nB").with("Demanda horaria", text.toString()));
    }

    @Test
    void areasMayShareASheetOfDaysAndBeNamedOnce() throws IOException {
        byDay("A,2027-02-01", ",2027-02-02", "B,2027-02-01", ",2027-02-02").byMonth();
        assertThat(rows("A demand").get(1)).endsWith(",1.5");
        assertThat(rows("B demand").get(1)).endsWith(",3.5");
    }

    @Test
    void hoursOfNoAreaAreRefused() throws IOException {
        HourlyStudy study = byDay(",2027-02-01", "A,2027-02-02", "B,2027-02-02");
        assertThatThrownBy(study::byMonth).hasMessageContaining("row 3, column area: a value is required");
    }

    @Test
    void otherAreasKeepTheirRowsOnASharedSheet() throws IOException {
        save(book("name\nA\nB").with("demand", "area,stage,demand_mw\nA,old,1\nB,2027-02,0"))
                .byMonth("peak=18-22");
        assertThat(rows("demand"))
                .containsExactly(
                        "area,stage,demand_mw,block", "A,2027-02,100,peak", "B,2027-02,0", "A,2027-02,100,rest");
    }
}
