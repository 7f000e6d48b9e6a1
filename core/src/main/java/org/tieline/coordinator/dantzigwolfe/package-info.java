/** The paper's two methods, which send the master's duals to the areas as prices. */
package org.tieline.coordinator.dantzigwolfe;
