/** The default method, a proximal bundle method, up to the proof of the cost. */
package org.tieline.coordinator.stabilized;
