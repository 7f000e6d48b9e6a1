/** An area's own report, which is private to it. */
package org.tieline.report.own;
