package org.tieline.area.fuel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tieline.area.kind.Amounts;
import org.tieline.area.kind.AssetModel;
import org.tieline.area.kind.AssetResults;
import org.tieline.area.kind.ByNode;
import org.tieline.area.kind.Figure;
import org.tieline.area.kind.PowerBalance;
import org.tieline.model.study.Timeline;
import org.tieline.solver.lp.Solution;
import org.tieline.text.Text;

/** Works out the fuel burnt and the CO₂ emitted from the thermal plants' output. */
public final class FuelModel implements AssetModel {
    public static final Set<String> FILES = Set.of(FuelResults.BURNT_FILE, FuelResults.EMITTED_FILE);

    private final Timeline timeline;
    private final Fuels fuels;
    private final List<PowerBalance.Term> outputs;

    public FuelModel(Timeline timeline, Fuels fuels, List<PowerBalance.Term> outputs) {
        this.timeline = timeline;
        this.fuels = fuels;
        this.outputs = outputs;
    }

    @Override
    public Optional<AssetResults> results(Solution plan, Solution priced) {
        List<Figure.Line> burnt = fuels.list().stream()
                .map(fuel -> new Figure.Line(
                        Text.literal(fuel.name()), new double[timeline.nodes().size()]))
                .toList();
        var emitted = new ArrayList<Figure.Line>();
        for (int p = 0; p < outputs.size(); p++) {
            Fuels.Use use = fuels.uses().get(p);
            if (use.fuel() != Fuels.NONE) {
                Amounts.add(burnt.get(use.fuel()).values(), amounts(p, use.fuelPerMwh(), plan));
            }
            if (use.co2PerMwh() > 0) {
                emitted.add(new Figure.Line(Text.literal(outputs.get(p).name()), amounts(p, use.co2PerMwh(), plan)));
            }
        }
        return Optional.of(new FuelResults(timeline, burnt, emitted));
    }

    private double[] amounts(int plant, double perMwh, Solution plan) {
        double[] mw = outputs.get(plant).mw().in(plan);
        return ByNode.total(timeline, t -> perMwh * mw[t]);
    }
}
