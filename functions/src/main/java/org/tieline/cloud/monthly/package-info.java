/** The monthly function. */
package org.tieline.cloud.monthly;
