/** Linear programs and their solution. This is the only code that knows HiGHS. */
package org.tieline.solver.lp;
