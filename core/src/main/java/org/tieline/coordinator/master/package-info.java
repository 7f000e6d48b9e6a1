/** The coordinator's linear programs over the links: the master, the lower bound, and the routing of a plan. */
package org.tieline.coordinator.master;
