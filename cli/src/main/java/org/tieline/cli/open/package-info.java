/** The page that {@code tieline open} serves: its server, and what each of its addresses does. */
package org.tieline.cli.open;
