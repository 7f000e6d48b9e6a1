/** Demand that goes unserved, in tiers of rising cost. */
package org.tieline.area.deficit;
