/** Solvers of linear and quadratic programs. Nothing here knows about power systems. */
package org.tieline.solver;
