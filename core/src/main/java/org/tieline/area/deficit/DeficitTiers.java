package org.tieline.area.deficit;

import java.util.List;
import org.tieline.model.assets.Assets;

/** The rows of an area's deficit.csv. What their shares leave of 1 has the study's deficit cost. */
public record DeficitTiers(List<DeficitTier> list) implements Assets {
    @Override
    public int count() {
        return list.size();
    }
}
