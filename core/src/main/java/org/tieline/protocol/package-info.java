/** All that crosses an area's border: signals in, answers out. Power is in MW, and prices are per MWh, unweighted. */
package org.tieline.protocol;
