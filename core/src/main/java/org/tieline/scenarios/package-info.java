/** Draws a scenario tree from the historical years of the areas' inflows. */
package org.tieline.scenarios;
