/** What the coordinator knows: the network, the areas' answers as columns and cuts, and the bounds that those prove. */
package org.tieline.coordinator.bundle;
