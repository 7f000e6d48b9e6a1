/**
 * The public results: prices, flows, bounds and who pays whom. They are made from the areas' answers, never from an
 * area's data.
 */
package org.tieline.results.shared;
