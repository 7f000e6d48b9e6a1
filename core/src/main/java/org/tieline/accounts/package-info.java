/** Who pays whom for the exchanges. All of it follows from public prices and flows. */
package org.tieline.accounts;
