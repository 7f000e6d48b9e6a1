/**
 * The private part of a study: one area's demand and assets. Each kind's own records are in its package under
 * {@code area}. The coordinator never sees these types.
 */
package org.tieline.model.assets;
