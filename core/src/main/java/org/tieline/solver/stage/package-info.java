/** One stage of a program with many stages: its LP, the cuts on its later cost, and the solving of it again and again. */
package org.tieline.solver.stage;
