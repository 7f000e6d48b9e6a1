/** The study format: its tables and columns, the limits on their size, and how typed headings and names are matched. */
package org.tieline.input.schema;
