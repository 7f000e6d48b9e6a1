/**
 * From bytes to a valid study, and back. Each package uses only those before it: {@code schema}, {@code table},
 * {@code container}, {@code read}, {@code write}.
 */
package org.tieline.input;
