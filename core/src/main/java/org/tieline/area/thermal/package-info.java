/** Thermal plants: any output between a minimum and a maximum, at a cost per MWh. */
package org.tieline.area.thermal;
