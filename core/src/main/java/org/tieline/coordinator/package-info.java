/** The coordinator. It knows the public part of a study and the areas' answers, and nothing else. */
package org.tieline.coordinator;
