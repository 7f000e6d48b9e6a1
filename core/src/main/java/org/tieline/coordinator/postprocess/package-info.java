/** From the last round to the prices and flows that are published. */
package org.tieline.coordinator.postprocess;
