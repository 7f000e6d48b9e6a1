/** One table of text, checked against its columns: the header, the cells and their numbers, and the problems found. */
package org.tieline.input.table;
