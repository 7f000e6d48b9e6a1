package org.tieline.area.hydro;

import java.util.List;
import java.util.stream.DoubleStream;
import org.tieline.model.assets.Assets;

/** The rows of an area's hydro.csv, in its order. They refer to one another by their index here. */
public record Rivers(List<Hydro> list) implements Assets {
    @Override
    public int count() {
        return list.size();
    }

    @Override
    public DoubleStream capacitiesMw(int period) {
        return list.stream()
                .mapToDouble(row -> row.maxTurbinedM3s(period) * row.mwPerM3s().at(period));
    }
}
