/** The api function. API Gateway has checked the caller's IAM policy on the path before a request gets here. */
package org.tieline.cloud.api;
