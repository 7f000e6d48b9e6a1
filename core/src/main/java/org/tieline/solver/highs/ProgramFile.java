package org.tieline.solver.highs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.TielineException;
import org.tieline.solver.lp.GeneralProgram;
import org.tieline.solver.lp.GeneralProgram.Ranges;
import org.tieline.solver.lp.SparseMatrix;
import org.tieline.text.Text;
import org.tieline.text.Worded;

/**
 * An MPS or LP file, as HiGHS reads it.
 *
 * @param program its linear part, with the objective negated if it is maximised; null if HiGHS refused the file
 * @param discrete the names of the columns that are integer or semi-continuous
 * @param complaints HiGHS's warnings and errors. It skips much of what it cannot understand, with only a warning
 */
public record ProgramFile(
        @Nullable GeneralProgram program, boolean maximised, List<String> discrete, List<String> complaints) {
    /** Room for a name that HiGHS makes up. */
    private static final int SHORT_NAME = 512;

    /**
     * Reads UTF-8 text. HiGHS reads only files, so the text lies for that long in a folder that only this user can open.
     *
     * @param renamed applied to every name and complaint
     */
    public static ProgramFile read(byte[] text, boolean isMps, UnaryOperator<String> renamed) {
        try {
            Path folder = Files.createTempDirectory("tieline-model");
            Path file = folder.resolve(isMps ? "model.mps" : "model.lp");
            Path log = folder.resolve("log.txt");
            try {
                return read(Files.write(file, text), renamed, Files.createFile(log));
            } finally {
                for (Path path : List.of(file, log, folder)) {
                    Files.deleteIfExists(path);
                }
            }
        } catch (IOException e) {
            throw new TielineException(Text.of("run.noTemporaryFile", "cause", Worded.messageOf(e)), e);
        }
    }

    private static ProgramFile read(Path file, UnaryOperator<String> renamed, Path log) throws IOException {
        // HiGHS copies a name whatever its length, and none is longer than the file.
        long longestName = Files.size(file) + SHORT_NAME;
        Pointer highs = HighsLibrary.create();
        try {
            Pointer name = new Memory(longestName);
            HighsApi.Highs_setBoolOptionValue(highs, "log_to_console", 0);
            HighsApi.Highs_setStringOptionValue(highs, "log_file", log.toString());
            HighsApi.Highs_setDoubleOptionValue(highs, "small_matrix_value", 1e-12);
            boolean refused = HighsApi.Highs_readModel(highs, file.toString()) == HighsApi.ERROR;
            // This closes the log.
            HighsApi.Highs_setStringOptionValue(highs, "log_file", "");
            List<String> complaints = new String(Files.readAllBytes(log), UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("WARNING:") || line.startsWith("ERROR:"))
                    .map(line -> line.substring(line.indexOf(':') + 1)
                            .replace(file.toString(), file.getFileName().toString())
                            .strip())
                    .map(renamed)
                    .toList();
            return refused ? new ProgramFile(null, false, List.of(), complaints) : of(highs, name, renamed, complaints);
        } finally {
            HighsLibrary.close(highs);
        }
    }

    private static ProgramFile of(Pointer highs, Pointer name, UnaryOperator<String> renamed, List<String> complaints) {
        int n = HighsApi.Highs_getNumCol(highs);
        int m = HighsApi.Highs_getNumRow(highs);
        int entries = HighsApi.Highs_getNumNz(highs);
        var columns = ranges(n, name, renamed, j -> HighsApi.Highs_getColName(highs, j, name));
        var rows = ranges(m, name, renamed, i -> HighsApi.Highs_getRowName(highs, i, name));
        var a = new SparseMatrix(m, new int[n + 1], new int[entries], new double[entries]);
        double[] cost = new double[n];
        double[] constant = {0};
        int[] sense = {HighsApi.MINIMISE};
        int[] integrality = new int[n];
        HighsApi.Highs_getLp(
                highs,
                HighsApi.COLUMN_WISE,
                new int[1],
                new int[1],
                new int[1],
                sense,
                constant,
                cost,
                columns.lower(),
                columns.upper(),
                rows.lower(),
                rows.upper(),
                a.start(),
                a.row(),
                a.value(),
                integrality);
        a.start()[n] = entries;
        Arrays.setAll(cost, j -> sense[0] * cost[j]);
        return new ProgramFile(
                new GeneralProgram(columns, rows, a, cost, sense[0] * constant[0]),
                sense[0] != HighsApi.MINIMISE,
                IntStream.range(0, n)
                        .filter(j -> integrality[j] != HighsApi.CONTINUOUS)
                        .mapToObj(columns.names()::get)
                        .toList(),
                complaints);
    }

    /** Ranges with their names, and limits that are still to be filled in. A name that HiGHS has dropped is empty. */
    private static Ranges ranges(int count, Pointer name, UnaryOperator<String> renamed, IntUnaryOperator fetchName) {
        List<String> names = IntStream.range(0, count)
                .mapToObj(k -> fetchName.applyAsInt(k) == HighsApi.ERROR ? "" : name.getString(0, UTF_8.name()))
                .map(renamed)
                .toList();
        return new Ranges(names, new double[count], new double[count]);
    }
}
