/** The reference: the whole study as one LP, which needs every area's data in one place. */
package org.tieline.run.central;
