/** An area's own side: its model, its answers to signals, and its final dispatch. */
package org.tieline.area;
