package org.tieline.model.assets;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.tieline.text.Text;

/** One area's assets of one kind, as read from its tables. The methods are what checks across kinds need to know. */
public interface Assets {
    /** How many there are, which counts toward the limit on a study's size. */
    int count();

    /** The most that each can supply in a period, in MW. Demand is compared with it to find a wrong unit. */
    default DoubleStream capacitiesMw(int period) {
        return DoubleStream.empty();
    }

    /**
     * One that can draw any amount of power in a period, as a message names it. Together with a plant that is paid to
     * run and has no limit, it would leave the study with no least cost.
     */
    default Optional<Text> unlimitedLoad(int period) {
        return Optional.empty();
    }
}
