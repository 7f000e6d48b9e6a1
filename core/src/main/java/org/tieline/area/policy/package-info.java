/** An area's side of a policy: its program stage by stage, its inflows, its cuts and its own results. */
package org.tieline.area.policy;
