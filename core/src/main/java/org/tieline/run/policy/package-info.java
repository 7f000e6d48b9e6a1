/** Makes and simulates a policy on this machine, by either method, and saves it so that it can be resumed. */
package org.tieline.run.policy;
