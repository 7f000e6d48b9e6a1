/** Carries out the page's runs, each in a process of its own. */
package org.tieline.cli.open.work;
