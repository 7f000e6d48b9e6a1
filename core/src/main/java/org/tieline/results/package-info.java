/**
 * The results of a run, and the folder that holds them. {@code shared} is public, {@code own} is private to one area,
 * and {@code compare} sets two runs side by side.
 */
package org.tieline.results;
