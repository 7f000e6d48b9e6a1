/** What the coordinator's side keeps of studies and runs, and how a run begins. None of it is private. */
package org.tieline.cloud.runs;
