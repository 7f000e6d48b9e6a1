package org.tieline.model.assets;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.tieline.model.study.NameOrder;
import org.tieline.model.study.Series;

/**
 * Everything that an area keeps to itself.
 *
 * @param deficitTiers the rows of deficit.csv; what their shares leave of 1 has the study's deficit cost
 */
public record AreaData(
        String name,
        Series demandMw,
        List<Generator> thermal,
        List<Generator> renewables,
        List<DeficitTier> deficitTiers,
        List<Hydro> hydro,
        List<Channel> channels) {
    /** The same area with its plants and channels in the order of their names. See {@link NameOrder}. */
    public AreaData inNameOrder() {
        int[] places = NameOrder.places(hydro, Comparator.comparing(Hydro::name));
        IntUnaryOperator moved = row -> row == Hydro.SEA ? row : places[row];
        Comparator<Generator> byName = Comparator.comparing(Generator::name);
        return new AreaData(
                name,
                demandMw,
                thermal.stream().sorted(byName).toList(),
                renewables.stream().sorted(byName).toList(),
                deficitTiers,
                NameOrder.sort(
                        hydro.stream()
                                .map(row -> row.above(moved.applyAsInt(row.downstream())))
                                .toList(),
                        places),
                channels.stream()
                        .map(channel ->
                                channel.between(moved.applyAsInt(channel.from()), moved.applyAsInt(channel.to())))
                        .sorted(Comparator.comparing(Channel::name))
                        .toList());
    }
}
