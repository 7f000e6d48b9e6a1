/** The coordinator of a confidential policy. It clears each stage's market, and knows of an area only its answers. */
package org.tieline.coordinator.policy;
