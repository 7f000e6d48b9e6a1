/** Reads and validates users' files. {@link org.tieline.files.Schema} describes every table and column. */
package org.tieline.files;
