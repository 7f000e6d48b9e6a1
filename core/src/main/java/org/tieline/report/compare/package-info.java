/** The page that compares two runs. */
package org.tieline.report.compare;
