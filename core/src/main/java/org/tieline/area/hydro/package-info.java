/** Reservoirs, hydro plants and river junctions, with their inflows and the water balance that joins them. */
package org.tieline.area.hydro;
