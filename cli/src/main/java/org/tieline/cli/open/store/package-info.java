/** The studies and runs that the page keeps on disk. Several processes may use the same folder at once. */
package org.tieline.cli.open.store;
