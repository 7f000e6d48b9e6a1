package org.tieline.area.policy;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.tieline.area.hydro.Hydro;
import org.tieline.area.hydro.Rivers;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Grid;

/** An area's model, stage by stage. It is immutable, and both methods solve it. */
public final class StagedArea {
    /** What does not change of a reservoir. */
    record Basin(String name, double initialHm3, double[] mwhPerHm3) {}

    private final Grid grid;
    private final AreaData data;
    private final List<AreaStage> stages;
    private final List<Basin> basins;
    private final double prohibitivePrice;

    /** The grid must have one path of stages, and the area must be described by tables. */
    public StagedArea(Grid grid, AreaData data, AreaHistory history, boolean persistent) {
        this.grid = grid;
        this.data = data;
        var horizon = new AreaHorizon(grid, data, history, persistent);
        stages = horizon.stages();
        List<Hydro> rows = data.get(Rivers.class).list();
        basins = Arrays.stream(horizon.reservoirs())
                .mapToObj(h -> new Basin(
                        rows.get(h).name(),
                        Objects.requireNonNull(rows.get(h).reservoir()).initialHm3(),
                        horizon.mwhPerHm3(h)))
                .toList();
        prohibitivePrice = horizon.prohibitivePrice();
    }

    public String name() {
        return data.name();
    }

    Grid grid() {
        return grid;
    }

    AreaData data() {
        return data;
    }

    int stages() {
        return stages.size();
    }

    AreaStage stage(int stage) {
        return stages.get(stage);
    }

    List<Basin> basins() {
        return basins;
    }

    /** A price, for 1 MW or 1 m³/s over an hour, that nothing in the area is worth. */
    double prohibitivePrice() {
        return prohibitivePrice;
    }
}
