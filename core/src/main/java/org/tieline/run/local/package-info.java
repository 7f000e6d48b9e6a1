/** Runs the coordinator and every area in one process. */
package org.tieline.run.local;
