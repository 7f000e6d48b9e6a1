package org.tieline.results.own.policy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.tieline.api.InputException;
import org.tieline.area.policy.AreaOutcome;
import org.tieline.input.container.FileNames;
import org.tieline.input.schema.Limits;
import org.tieline.model.study.Stage;
import org.tieline.output.CsvWriter;
import org.tieline.output.Destination;
import org.tieline.output.FormulaGuard;
import org.tieline.output.NumberText;
import org.tieline.results.shared.policy.PolicySummary;
import org.tieline.text.Text;

/**
 * cuts.csv: the rows of a future.csv for every stage, each after its stage's label. It has no sheet in the workbook,
 * which it would dwarf.
 *
 * <p>A spreadsheet that saves it may round its numbers and turn its labels into dates. So the area's summary has its
 * digest, and it is read back only as it was written.
 */
final class CutsFile {
    static final String NAME = "cuts.csv";

    private static final int DIGITS = 15;

    /**
     * What was read.
     *
     * @param header that of a future.csv
     * @param rows of a future.csv, for the stage that was asked for
     * @param stages all that have cuts
     */
    record Slice(List<String> header, List<List<String>> rows, List<String> stages) {}

    private CutsFile() {}

    /** Writes the file, and returns its digest. */
    static String write(OwnPolicy policy, Destination folder) throws IOException {
        MessageDigest digest = sha256();
        List<Stage> stages = policy.grid().timeline().stages();
        try (OutputStream out = new DigestOutputStream(folder.create(NAME), digest)) {
            var csv = new CsvWriter(out);
            csv.cell("stage");
            csv.cell("cost");
            policy.outcome().reservoirs().forEach(lake -> csv.inertText(lake.name()));
            csv.endRow();
            for (int k = 0; k < stages.size(); k++) {
                for (AreaOutcome.FutureCut cut : policy.outcome().futures().get(k)) {
                    csv.inertText(stages.get(k).label());
                    csv.cell(NumberText.significant(cut.cost(), DIGITS));
                    for (double value : cut.valuesPerHm3()) {
                        csv.cell(NumberText.significant(value, DIGITS));
                    }
                    csv.endRow();
                }
            }
            csv.flush();
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /**
     * Reads the cuts of one stage, and holds no others in memory.
     *
     * @throws InputException if the file is missing, or is not the one with that digest
     */
    static Slice read(Path file, String digest, Predicate<String> isStage) {
        try {
            if (!Files.isRegularFile(file)) {
                throw PolicySummary.damaged(file);
            }
            Limits.Size.RESULTS.requireBytes(file.toString(), Files.size(file));
            if (!digestOf(file).equals(digest)) {
                throw PolicySummary.damaged(file);
            }
            try (Reader reader = Files.newBufferedReader(file)) {
                return slice(CSVParser.parse(reader, CSVFormat.RFC4180).iterator(), isStage);
            }
        } catch (IOException e) {
            throw new InputException(Text.of("policy.unreadable", "file", file, "reason", FileNames.reason(e)));
        } catch (UncheckedIOException e) {
            throw PolicySummary.damaged(file);
        }
    }

    private static Slice slice(Iterator<CSVRecord> records, Predicate<String> isStage) {
        List<String> header = records.hasNext() ? afterStage(records.next()) : List.of();
        var rows = new ArrayList<List<String>>();
        var stages = new LinkedHashSet<String>();
        records.forEachRemaining(record -> {
            String stage = FormulaGuard.remove(record.get(0));
            stages.add(stage);
            if (isStage.test(stage)) {
                rows.add(afterStage(record));
            }
        });
        return new Slice(header, rows, List.copyOf(stages));
    }

    private static List<String> afterStage(CSVRecord record) {
        return record.stream().skip(1).map(FormulaGuard::remove).toList();
    }

    private static String digestOf(Path file) throws IOException {
        MessageDigest digest = sha256();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
