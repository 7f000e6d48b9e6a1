package org.tieline.area.inflow;

import org.tieline.input.schema.Column;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.TableSpec;

/** The columns of inflows.csv and history.csv. */
public final class InflowSchema {
    public static final Column INFLOW = Column.optional("<hydro row>", Column.Type.NUMBER, "", "columns.inflow")
            .byStage();
    static final Column YEAR = Column.required("year", Column.Type.TEXT, "columns.year");

    public static final TableSpec INFLOWS = TableSpec.open("inflows", INFLOW, Schema.STAGE, Schema.SCENARIO);
    public static final TableSpec HISTORY = TableSpec.open("history", INFLOW, YEAR, Schema.STAGE);

    private InflowSchema() {}
}
