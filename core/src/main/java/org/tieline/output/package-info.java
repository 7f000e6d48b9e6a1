/** Writes files and folders whole or not at all, and clears up after a run that was killed while it wrote. */
package org.tieline.output;
