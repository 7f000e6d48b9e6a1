/** What changed between two runs, from their public results alone. */
package org.tieline.compare;
