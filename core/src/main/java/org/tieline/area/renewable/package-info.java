/** Wind, solar and the like: any output up to what is available. The rest is curtailed at no cost. */
package org.tieline.area.renewable;
