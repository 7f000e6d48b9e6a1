package org.tieline.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.tieline.api.InputException;
import org.tieline.area.thermal.ThermalKind;
import org.tieline.input.container.Csv;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Headings;
import org.tieline.input.schema.Schema;
import org.tieline.input.table.DecimalMarkJudge;
import org.tieline.input.table.NumberReader;
import org.tieline.input.table.Problems;
import org.tieline.input.table.Sheet;
import org.tieline.input.table.SpreadsheetDates;
import org.tieline.input.write.StarterStudy;
import org.tieline.input.write.StudyWriter;
import org.tieline.run.central.CentralProgram;
import org.tieline.text.Language;

/**
 * Any input is refused with an {@link InputException}, or is a study that survives being written and read again.
 *
 * <p>For "zip" the input is the whole file. For "table" and "workbook" its first byte picks a file inside the starter
 * study's zip or workbook, and the rest replaces that file, so that checksums do not stop the fuzzer at the door.
 * For "cells" it is a CSV file, each of whose cells is tried as a number, a date and a heading, which is far quicker.
 */
public final class ReaderFuzzer {
    private static final Map<String, byte[]> FILES = new LinkedHashMap<>();
    private static boolean whole;
    private static boolean cells;

    private ReaderFuzzer() {}

    /** Writes the first inputs for a target into a folder. */
    public static void main(String[] args) throws IOException {
        fuzzerInitialize(args);
        int index = 0;
        for (byte[] file : whole ? List.of(zip(FILES)) : FILES.values()) {
            var input = new ByteArrayOutputStream();
            if (!whole) {
                input.write(index);
            }
            input.write(file);
            Files.write(Path.of(args[1], "seed-" + index++), input.toByteArray());
        }
    }

    public static void fuzzerInitialize(String[] args) throws IOException {
        whole = args[0].equals("zip");
        cells = args[0].equals("cells");
        Path starter = Path.of(args[0].equals("workbook") ? "starter.xlsx" : "starter.zip");
        Files.deleteIfExists(starter);
        StarterStudy.write(starter, Language.EN);
        try (var zip = new ZipFile(starter.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                String text = new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
                FILES.put(entry.getName(), text.replaceAll("(?m)^\"?# .*\n", "").getBytes(UTF_8));
            }
        }
        if (cells || args[0].equals("table")) {
            add(
                    "scenarios.csv",
                    "name,probability,parent,from_stage,year\nwet,60%,,month 3,1990\ndry,0.4,wet,month 3,1991");
            add("areas/Highlands/history.csv", "year;stage;High Lake;Falls\n1990;month 3;1.070,5;3\n1991;month 3;20;1");
            add("areas/Highlands/channels.csv", "name,from,to,max_m3s,pump_mw_per_m3s\nPump,Falls,High Lake,10,2");
            add("areas/Coast/deficit.csv", "sep=;\nshare;cost_per_mwh\n5 %;US$ 1.200");
            add("buses.csv", "name,area\nCoast,Coast");
            add("corridors.csv", "name,max_mw,to_stage,Highlands-Coast\nBorder,90,month 3,-50%");
            add("rivers.csv", "name,from,to,min_m3s,max_m3s\nVerde,Highlands,Coast,0,inf");
            add("areas/Coast/hydro.csv", "name,mw_per_m3s,bus\nVerde,0.5,Coast");
            add("areas/Coast/loads.csv", "name,share\nCoast,1");
            add("series.csv", "stage,block,scenario,Highlands-Coast.loss\nmonth 3,peak,dry,0.03");
        }
        // From a start that is refused, the fuzzer would never reach the writing and the second reading.
        StudyReader.readAll(StudyReader.open("study", zip(FILES)));
    }

    private static void add(String name, String text) {
        FILES.put(name, text.getBytes(UTF_8));
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (cells) {
            readCells(input);
            return;
        }
        var files = new LinkedHashMap<>(FILES);
        if (input.length > 0) {
            String name = new ArrayList<>(FILES.keySet()).get(Byte.toUnsignedInt(input[0]) % FILES.size());
            files.put(name, Arrays.copyOfRange(input, 1, input.length));
        }
        StudySource source;
        StudyReader.Contents study;
        try {
            source = StudyReader.open("study", whole ? input : zip(files));
            study = StudyReader.readAll(source);
        } catch (InputException refused) {
            return;
        }
        StudyReader.Contents again = StudyReader.readAll(StudyReader.open("study", StudyWriter.zip(source, study)));
        if (!program(again).equals(program(study))) {
            throw new AssertionError("the study changed when it was written and read again");
        }
    }

    private static void readCells(byte[] input) {
        var numbers = new NumberReader(';', (separator, mark) -> new DecimalMarkJudge.Verdict(mark, false));
        for (Sheet.Line line :
                new Problems().attempt(() -> Csv.parse("file", input).lines()).orElse(List.of())) {
            for (String cell : line.cells()) {
                SpreadsheetDates.isDate(cell);
                Headings.nearly(cell, List.of(ThermalKind.COST));
                for (Column column : List.of(ThermalKind.COST, Schema.LINK_LOSS, Schema.TRANSIT)) {
                    NumberReader.Reading reading = numbers.read(cell, false, column);
                    if (reading.plain() != null
                            && !numbers.read(reading.plain(), true, column).equals(reading)) {
                        throw new AssertionError("a plain number changed when it was read again: " + cell);
                    }
                }
            }
        }
    }

    private static String program(StudyReader.Contents study) throws IOException {
        var text = new StringWriter();
        CentralProgram.writeMps(study.grid(), study.areas(), text);
        return text.toString();
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
