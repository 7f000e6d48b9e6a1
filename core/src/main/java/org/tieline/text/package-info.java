/** The sentences that users read, in each of their languages. It is internal, and every package may use it. */
package org.tieline.text;
