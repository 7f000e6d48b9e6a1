/** Stochastic dual dynamic programming (Pereira and Pinto, 1991), for any stages whose outcomes are equally likely. */
package org.tieline.solver.sddp;
