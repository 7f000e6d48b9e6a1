/** Power that an area must produce and cannot use. */
package org.tieline.area.excess;
