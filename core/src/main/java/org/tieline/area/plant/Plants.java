package org.tieline.area.plant;

import java.util.List;
import java.util.stream.DoubleStream;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.TableSpec;
import org.tieline.model.assets.Assets;

/** An area's plants of one kind, in the order of their table. */
public interface Plants extends Assets {
    List<Generator> list();

    /** The table that they were read from, for a warning to point at. */
    TableSpec table();

    Column costColumn();

    @Override
    default int count() {
        return list().size();
    }

    @Override
    default DoubleStream capacitiesMw(int period) {
        return list().stream().mapToDouble(plant -> plant.maxMw().at(period));
    }
}
