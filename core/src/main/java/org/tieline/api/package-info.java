/** The types of the public Java API. Its entry point is {@link org.tieline.Study}. */
package org.tieline.api;
