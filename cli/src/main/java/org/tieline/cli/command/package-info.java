/** What the commands share: their base, common options, usage errors and exit codes. */
package org.tieline.cli.command;
