/** The area function: the only code in a run that sees an area's tables. */
package org.tieline.cloud.area;
