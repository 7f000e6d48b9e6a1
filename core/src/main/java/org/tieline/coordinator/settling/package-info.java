/** The rounds after the cost is proven, and the check that the prices have settled. */
package org.tieline.coordinator.settling;
