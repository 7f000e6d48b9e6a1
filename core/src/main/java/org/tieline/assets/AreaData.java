package org.tieline.assets;

import java.util.List;
import org.tieline.study.Series;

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
        List<Channel> channels) {}
