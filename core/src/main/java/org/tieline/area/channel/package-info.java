/** Canals, spillways, river reaches and pumps, which move water between the rows of {@code area.hydro}. */
package org.tieline.area.channel;
