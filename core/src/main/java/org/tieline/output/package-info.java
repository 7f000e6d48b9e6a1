/** How anything is written: numbers as text, CSV, and files and folders that appear whole or not at all. */
package org.tieline.output;
