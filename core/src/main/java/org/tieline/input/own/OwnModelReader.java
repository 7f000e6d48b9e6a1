package org.tieline.input.own;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.api.InputException;
import org.tieline.input.grid.GridReader;
import org.tieline.input.schema.Limits;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.ModelFile;
import org.tieline.input.table.Problems;
import org.tieline.model.assets.AreaData;
import org.tieline.model.assets.Siting;
import org.tieline.model.study.Series;
import org.tieline.solver.general.Rays;
import org.tieline.solver.general.Substitution;
import org.tieline.solver.highs.ProgramFile;
import org.tieline.solver.lp.GeneralProgram;
import org.tieline.solver.lp.GeneralProgram.Ranges;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Reads an area's own model, and refuses one that is not a linear program with a least cost. */
public final class OwnModelReader {
    private static final int MOST_NAMED = 3;

    private OwnModelReader() {}

    /** The area, with no demand or assets beside its model; empty after a mistake, which is reported. */
    public static Optional<AreaData> read(
            String area, ModelFile file, InputTable border, GridReader.Read shared, Problems problems) {
        GeneralProgram program = program(file, problems);
        return BorderTable.read(border, area, shared, file.name(), program.columns())
                .map(imports -> {
                    var model = new OwnModel(file.name(), new Substitution(program, imports), imports);
                    requireBounded(file, model);
                    return new AreaData(area, Series.constant(0), Siting.ONE_BUS, List.of(model), List.of());
                });
    }

    private static GeneralProgram program(ModelFile file, Problems problems) {
        ProgramFile read = ProgramFile.read(ModelText.screened(file, problems), file.isMps(), ModelText::unmask);
        GeneralProgram program = read.program();
        if (program != null) {
            requireRanges(file, false, program.columns());
            requireRanges(file, true, program.rows());
        }
        List<String> faults = read.complaints().stream()
                .filter(complaint -> !isHarmless(complaint))
                .limit(MOST_NAMED)
                .map(complaint -> complaint.replaceAll("[\\s\\p{Cntrl}]+", " "))
                .toList();
        if (program == null || !faults.isEmpty()) {
            Problem unreadable = Problem.of("ownModel.unreadable", "format", file.isMps() ? "MPS" : "CPLEX LP");
            throw refusal(
                    file,
                    faults.isEmpty()
                            ? unreadable
                            : unreadable.advising(
                                    Text.of("ownModel.solverSays", "complaints", String.join("; ", faults))));
        }
        if (!read.discrete().isEmpty()) {
            throw refusal(file, Problem.of("ownModel.discrete", "names", some(read.discrete())));
        }
        if (!Double.isFinite(program.constant())
                || !IntStream.range(0, program.cost().length).allMatch(j -> Double.isFinite(program.cost()[j]))) {
            throw refusal(file, Problem.of("ownModel.infiniteCost"));
        }
        if (read.maximised()) {
            problems.note(file.place(), Problem.of("ownModel.maximised"));
        }
        return program;
    }

    /** Whether a warning of HiGHS leaves the model as its writer meant it. */
    private static boolean isHarmless(String complaint) {
        return complaint.contains("less than or equal to 1e-12")
                || complaint.matches(".*(values summed to|summing them yielded).*");
    }

    private static void requireRanges(ModelFile file, boolean ofConstraints, Ranges ranges) {
        if (ranges.size() > Limits.MODEL_SIZE) {
            throw Limits.tooMany(
                    file.place(),
                    Limits.MODEL_SIZE,
                    ofConstraints ? Text.of("limits.constraints") : Text.of("limits.variables"));
        }
        for (int k = 0; k < ranges.size(); k++) {
            if (!(ranges.lower()[k] <= ranges.upper()[k])) {
                Problem crossed = Problem.of(
                        "ownModel.crossedLimits",
                        "constraint",
                        ofConstraints,
                        "name",
                        Spelling.quote(ranges.names().get(k)));
                throw refusal(
                        file,
                        ranges.lower()[k] == 0 ? crossed.advising(Text.of("ownModel.lowerLimitIsZero")) : crossed);
            }
        }
    }

    private static void requireBounded(ModelFile file, OwnModel model) {
        List<String> names = model.program().columns().names();
        List<String> moving = Rays.gainful(model.program(), model.imports()).stream()
                .map(names::get)
                .toList();
        if (!moving.isEmpty()) {
            throw refusal(file, Problem.of("ownModel.unbounded", "names", some(moving)));
        }
    }

    private static Text some(List<String> names) {
        return Spelling.some(names, MOST_NAMED, Spelling::quote);
    }

    private static InputException refusal(ModelFile file, Problem problem) {
        return new InputException(file.place(), problem);
    }
}
