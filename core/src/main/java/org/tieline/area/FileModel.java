package org.tieline.area;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.area.kind.LinearSeries;
import org.tieline.area.kind.PowerKind;
import org.tieline.area.kind.PowerSeries;
import org.tieline.area.own.Dumping;
import org.tieline.area.own.NearestPeriods;
import org.tieline.area.own.VariableValues;
import org.tieline.input.own.OwnModel;
import org.tieline.model.study.Bus;
import org.tieline.model.study.Grid;
import org.tieline.protocol.Border;
import org.tieline.protocol.PriceBand;
import org.tieline.solver.general.ImpliedBounds;
import org.tieline.solver.general.StandardForm;
import org.tieline.solver.lp.GeneralProgram;
import org.tieline.solver.lp.GeneralProgram.Ranges;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;

/** An area's own model in an LP, with one more row for each slot: net import − the model's variable for it = 0. */
final class FileModel extends AreaModel {
    private static final Label.Role AS_NAMED = Label.Role.timeless("");
    private static final Label.Role CONSTANT = Label.Role.timeless("constant");
    private static final Label.Role BORDER = new Label.Role("border");

    private final Grid grid;
    private final String area;
    private final OwnModel own;
    private final Border border;
    private final Ranges reach;
    private final StandardForm form;
    private final int[] balanceRows;

    FileModel(LinearProgram lp, Grid grid, String area, OwnModel own) {
        super(grid);
        this.grid = grid;
        this.area = area;
        this.own = own;
        border = Border.of(grid, grid.indexOf(area));
        GeneralProgram program = own.program();
        reach = reach(program);
        var periods = NearestPeriods.of(program, own.imports(), border.periods());
        form = new StandardForm(
                lp,
                program,
                reach.lower(),
                i -> named(program.rows(), i, periods.ofRows()),
                j -> named(program.columns(), j, periods.ofColumns()));
        if (program.constant() != 0) {
            lp.as(new Label(area, "", CONSTANT), 0).addColumn(1, program.constant(), program.constant());
        }
        int[] exchanges = grid.topology().exchanges(grid.indexOf(area));
        balanceRows = new int[border.slots()];
        for (int i = 0; i < balanceRows.length; i++) {
            String place = exchanges.length > 1 ? grid.topology().name(exchanges[border.exchange(i)]) : "";
            balanceRows[i] =
                    lp.as(new Label(area, place, BORDER), border.period(i)).addRow(0);
            form.put(balanceRows[i], own.imports()[i], -1);
        }
        lp.as(Label.NONE, 0);
    }

    private Label.At named(Ranges ranges, int k, int[] periods) {
        return new Label.At(new Label(area, ranges.names().get(k), AS_NAMED), periods[k]);
    }

    /** What each variable can reach, with imports a little beyond the border. */
    private Ranges reach(GeneralProgram program) {
        Ranges ranges = program.columns().copy();
        for (int i = 0; i < border.slots(); i++) {
            int j = own.imports()[i];
            ranges.lower()[j] = Math.max(ranges.lower()[j], border.lo()[i] - 1);
            ranges.upper()[j] = Math.min(ranges.upper()[j], border.hi()[i] + 1);
        }
        ImpliedBounds.narrow(program, ranges);
        return ranges;
    }

    static DoubleStream typicalCosts(OwnModel own, double meanWeight) {
        return Arrays.stream(own.program().cost()).map(cost -> cost / meanWeight);
    }

    /** The first import most likely stands in a balance whose right side is the demand. */
    static double typicalDemand(OwnModel own) {
        GeneralProgram program = own.program();
        var demands = DoubleStream.builder();
        program.a().forEach(own.imports()[0], (i, factor) -> {
            demands.add(program.rows().lower()[i] / factor);
            demands.add(program.rows().upper()[i] / factor);
        });
        return demands.build().map(Math::abs).filter(Double::isFinite).min().orElse(0);
    }

    @Override
    public boolean hasLongCascades() {
        return false;
    }

    @Override
    public boolean hasRunningTotals() {
        return true;
    }

    @Override
    public int balanceRow(int slot) {
        return balanceRows[slot];
    }

    @Override
    double leastImport(int slot) {
        return reach.lower()[own.imports()[slot]];
    }

    @Override
    double mostUsefulImport(int slot) {
        return reach.upper()[own.imports()[slot]];
    }

    @Override
    boolean canDump() {
        return Dumping.isAssured(own.program(), own.imports(), border);
    }

    @Override
    LinearSeries excess() {
        return new LinearSeries(border.slots());
    }

    @Override
    boolean mayDrift() {
        return true;
    }

    /** Nothing says which of its variables are deficits. */
    @Override
    public double[] deficitRoom(Solution plan, double[] prices, PriceBand band, boolean more) {
        return new double[border.slots()];
    }

    @Override
    public double grossCost(Solution solution) {
        double[] values = form.values(solution);
        double[] cost = own.program().cost();
        return own.program().constant()
                + IntStream.range(0, cost.length)
                        .mapToDouble(j -> cost[j] * values[j])
                        .sum();
    }

    @Override
    public Dispatch dispatch(Solution plan, double[] imports, Solution priced) {
        double[] unknown = new double[grid.timeline().nodes().size()];
        Arrays.fill(unknown, Double.NaN);
        List<Bus> buses = grid.busesOf(area);
        List<PowerSeries> power = IntStream.range(0, buses.size())
                .mapToObj(b -> new PowerSeries(
                        PowerKind.IMPORT.id(),
                        PowerKind.IMPORT,
                        buses.size() > 1 ? buses.get(b).name() : "",
                        Arrays.copyOfRange(imports, b * border.periods(), (b + 1) * border.periods())))
                .toList();
        var values = new VariableValues(
                own,
                own.substitution().restore(form.values(plan)),
                grid.settings().currency());
        return new Dispatch(area, grossCost(plan), unknown, power, List.of(values));
    }
}
