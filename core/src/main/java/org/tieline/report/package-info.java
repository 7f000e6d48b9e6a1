/**
 * The results as HTML pages. {@code shared} is the public report, {@code own} an area's, and {@code compare} that of
 * two runs. All are built from the parts in {@code page}.
 */
package org.tieline.report;
