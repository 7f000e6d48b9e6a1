/**
 * Where tables are kept: CSV files, folders, zips and workbooks. It finds each table and whose it is, without
 * interpreting its rows.
 */
package org.tieline.input.container;
