/**
 * The public Java API: {@link org.tieline.Study}, and the types in {@link org.tieline.api}. Every other package is
 * internal, and may change in any release.
 */
package org.tieline;
