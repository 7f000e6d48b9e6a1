/** The public report of a policy, and the parts of it that an area's report has too. */
package org.tieline.report.shared.policy;
