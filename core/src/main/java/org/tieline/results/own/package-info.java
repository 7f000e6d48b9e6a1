/**
 * One area's private results: its dispatch, what to do now, and its risk. They need only its own data and the public
 * plan.
 */
package org.tieline.results.own;
