/** A linear program and its solution as plain data, which every solver takes and gives. */
package org.tieline.solver.lp;
