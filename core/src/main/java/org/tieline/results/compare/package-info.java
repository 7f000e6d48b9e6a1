/** What changed between two runs, worked out from their public results alone. */
package org.tieline.results.compare;
