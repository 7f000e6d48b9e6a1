/** The parts of a report, and how they become one HTML file that needs nothing else. */
package org.tieline.report.page;
