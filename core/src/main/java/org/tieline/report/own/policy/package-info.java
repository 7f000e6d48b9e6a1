/** An area's private report of a policy. */
package org.tieline.report.own.policy;
