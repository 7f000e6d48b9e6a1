package org.tieline.compare;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.tieline.api.InputException;
import org.tieline.files.Csv;
import org.tieline.files.FileNames;
import org.tieline.files.Sheet;

/** Reads back a CSV file of the results. */
final class ResultTable {
    /** The apostrophe that keeps a spreadsheet from running a name as a formula. */
    private static final Pattern GUARD = Pattern.compile("^'(?=[-=+@])");

    record Row(Path file, List<String> header, Sheet.Line line) {
        String text(String column) {
            int index = header.indexOf(column);
            if (index < 0) {
                throw new InputException(file + ": the column " + column + " is missing.");
            }
            String cell = line.cell(index);
            return cell.startsWith("'") ? GUARD.matcher(cell).replaceFirst("") : cell;
        }

        double number(String column) {
            try {
                double value = new BigDecimal(text(column)).doubleValue();
                if (Double.isFinite(value)) {
                    return value;
                }
            } catch (NumberFormatException e) {
                // Reported below, like one that is too large.
            }
            throw problem(column + " is '" + text(column) + "', which is not a number");
        }

        double positive(String column) {
            double value = number(column);
            if (value <= 0) {
                throw problem(column + " must be above 0");
            }
            return value;
        }

        List<String> period() {
            return List.of(text("stage"), text("block"), header.contains("scenario") ? text("scenario") : "");
        }

        InputException problem(String cause) {
            return new InputException(file + ", row " + line.number() + ": " + cause + ".");
        }
    }

    private ResultTable() {}

    static List<Row> read(Path file) {
        List<Sheet.Line> lines;
        try {
            lines = Csv.parse(file.toString(), Files.readAllBytes(file)).lines();
        } catch (IOException e) {
            throw new InputException(file + ": " + FileNames.reason(e) + ".");
        }
        if (lines.isEmpty()) {
            throw new InputException(file + ": the file is empty.");
        }
        List<String> header = lines.get(0).cells();
        return lines.stream().skip(1).map(line -> new Row(file, header, line)).toList();
    }
}
