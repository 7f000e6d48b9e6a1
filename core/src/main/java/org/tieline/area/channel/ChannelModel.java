package org.tieline.area.channel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tieline.area.hydro.Hydro;
import org.tieline.area.hydro.HydroModel;
import org.tieline.area.hydro.WaterBalance;
import org.tieline.area.kind.AreaProgram;
import org.tieline.area.kind.AssetModel;
import org.tieline.area.kind.AssetResults;
import org.tieline.area.kind.Bends;
import org.tieline.area.kind.PowerBalance;
import org.tieline.area.kind.ResultFile;
import org.tieline.model.study.Timeline;
import org.tieline.solver.lp.Solution;

/**
 * An area's channels in the LP. They add no rows: their flows stand in the water balance, and pumps in that of power.
 */
final class ChannelModel implements AssetModel {
    static final String FILE = "channels.csv";

    private final ChannelFlow[] flows;
    private final Timeline timeline;

    ChannelModel(AreaProgram program, List<Channel> channels) {
        timeline = program.timeline();
        WaterBalance water = program.model(HydroModel.class).water();
        List<PowerBalance.Term> pumps = channels.stream()
                .map(channel -> program.power().term(ChannelSchema.CHANNELS, channel.name(), ChannelKind.PUMPING))
                .toList();
        flows = new ChannelFlow[channels.size()];
        for (int c : AreaProgram.inNameOrder(channels, Channel::name)) {
            flows[c] = new ChannelFlow(program, pumps.get(c), water, channels.get(c));
        }
    }

    @Override
    public void addBends(Bends bends) {
        bends.minimums(ChannelFlow.FLOW)
                .forEach((column, at) -> bends.ofMinimum(
                        column,
                        "min_m3s",
                        bends.water(Hydro.HM3_PER_M3S_HOUR
                                * timeline.period(at.period()).hours())));
    }

    @Override
    public Optional<AssetResults> results(Solution plan, Solution priced) {
        var file = new ResultFile(
                FILE,
                true,
                List.of(ResultFile.Field.quantity("m3s")),
                Arrays.stream(flows).map(flow -> flow.read(plan)).toList());
        return Optional.of(() -> List.of(file));
    }
}
