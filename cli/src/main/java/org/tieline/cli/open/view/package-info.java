/** The HTML of the page. It is built from elements, which escape all text. */
package org.tieline.cli.open.view;
