/** The master function: one step of the coordinator for each invocation. It never sees an area's tables or results. */
package org.tieline.cloud.master;
