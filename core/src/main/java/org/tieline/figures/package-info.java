/** Numbers as results show them: digits, and statistics over scenarios. */
package org.tieline.figures;
