/** The network in one stage of a policy, and the public figures of the policy's simulation. */
package org.tieline.network.policy;
