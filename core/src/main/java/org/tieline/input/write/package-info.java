/** Writes studies as folders, zips and workbooks. */
package org.tieline.input.write;
