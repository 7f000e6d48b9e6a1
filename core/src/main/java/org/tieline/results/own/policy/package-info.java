/** An area's own results of a policy, and the export of its cuts. */
package org.tieline.results.own.policy;
