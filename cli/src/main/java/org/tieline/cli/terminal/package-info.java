/** What the commands print for people: tables, progress and warnings. */
package org.tieline.cli.terminal;
