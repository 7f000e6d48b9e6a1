/** A small HTTP server for one user on this computer. It knows nothing of studies. */
package org.tieline.cli.open.http;
