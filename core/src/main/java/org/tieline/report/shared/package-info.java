/** The public report. It is made from the public results alone, and never sees an area's data. */
package org.tieline.report.shared;
