package org.tieline.area.policy;

import java.util.List;
import java.util.Map;
import org.tieline.area.hydro.HydroSchema;
import org.tieline.area.inflow.InflowReader;
import org.tieline.area.inflow.InflowSchema;
import org.tieline.input.container.TableSet;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Problems;
import org.tieline.input.time.TimelineLabels;

/**
 * An area's inflows in the years that a policy draws.
 *
 * @param inflows by the index of each hydro row that has a history, as [stage][year] in m³/s; NaN where a cell is blank
 */
public record AreaHistory(int years, Map<Integer, double[][]> inflows) {
    /** Reads it from tables that are known to be valid. */
    public static AreaHistory read(TableSet tables, TimelineLabels labels, List<String> years) {
        var known = new Problems();
        InputTable hydro = tables.table(HydroSchema.HYDRO, known);
        var reader = new InflowReader(
                hydro,
                hydro.names(),
                tables.table(InflowSchema.INFLOWS, known),
                tables.table(InflowSchema.HISTORY, known),
                labels);
        return new AreaHistory(
                years.size(), reader.inYears(years, labels.timeline().stages().size()));
    }
}
