/** Turns checked tables into the model of a study, and checks what spans several cells or tables. */
package org.tieline.input.read;
