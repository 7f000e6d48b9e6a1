/** What is public in a policy: its options, all that crosses the border while it is made, and its outcome. */
package org.tieline.protocol.policy;
