/** The last rounds of a small study, which make its prices exact. */
package org.tieline.coordinator.exact;
