package org.tieline.solver.highs;

import com.sun.jna.Pointer;

/** The functions of HiGHS's C API that tieline calls, under their C names. {@code HighsInt} is 4 bytes. */
final class HighsApi {
    static final int ERROR = -1;
    static final int COLUMN_WISE = 1;
    static final int MINIMISE = 1;
    static final int CONTINUOUS = 0;

    static final int MODEL_EMPTY = 6;
    static final int OPTIMAL = 7;
    static final int INFEASIBLE = 8;
    static final int UNBOUNDED_OR_INFEASIBLE = 9;
    static final int UNKNOWN = 15;

    static final int SOLUTION_FEASIBLE = 2;
    static final int BASIS_VALID = 1;

    static final int AT_LOWER = 0;
    static final int BASIC = 1;

    static final int ANY_EDGE_WEIGHTS = -1;
    static final int DEVEX = 1;

    private HighsApi() {}

    static native Pointer Highs_create();

    static native void Highs_destroy(Pointer highs);

    static native int Highs_setBoolOptionValue(Pointer highs, String option, int value);

    static native int Highs_setIntOptionValue(Pointer highs, String option, int value);

    static native int Highs_setDoubleOptionValue(Pointer highs, String option, double value);

    static native int Highs_setStringOptionValue(Pointer highs, String option, String value);

    static native int Highs_passLp(
            Pointer highs,
            int columns,
            int rows,
            int entries,
            int format,
            int sense,
            double offset,
            double[] cost,
            double[] lower,
            double[] upper,
            double[] rowLower,
            double[] rowUpper,
            int[] start,
            int[] index,
            double[] value);

    static native int Highs_readModel(Pointer highs, String file);

    static native int Highs_getNumCol(Pointer highs);

    static native int Highs_getNumRow(Pointer highs);

    static native int Highs_getNumNz(Pointer highs);

    static native int Highs_getColName(Pointer highs, int column, Pointer name);

    static native int Highs_getRowName(Pointer highs, int row, Pointer name);

    static native int Highs_getLp(
            Pointer highs,
            int format,
            int[] columns,
            int[] rows,
            int[] entries,
            int[] sense,
            double[] offset,
            double[] cost,
            double[] lower,
            double[] upper,
            double[] rowLower,
            double[] rowUpper,
            int[] start,
            int[] index,
            double[] value,
            int[] integrality);

    static native int Highs_changeColsCostByRange(Pointer highs, int first, int last, double[] cost);

    static native int Highs_changeColsBoundsByRange(Pointer highs, int first, int last, double[] lower, double[] upper);

    static native int Highs_addRow(Pointer highs, double lower, double upper, int entries, int[] index, double[] value);

    static native int Highs_deleteRowsBySet(Pointer highs, int count, int[] rows);

    static native int Highs_run(Pointer highs);

    static native int Highs_clearSolver(Pointer highs);

    static native int Highs_getModelStatus(Pointer highs);

    static native int Highs_getIntInfoValue(Pointer highs, String info, int[] value);

    static native int Highs_getSolution(
            Pointer highs, double[] values, double[] reducedCosts, double[] rowValues, double[] duals);

    static native int Highs_getBasis(Pointer highs, int[] columns, int[] rows);

    static native int Highs_setBasis(Pointer highs, int[] columns, int[] rows);
}
