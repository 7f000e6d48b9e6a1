/** The public results of a policy. They are made without any area's data. */
package org.tieline.results.shared.policy;
