/** What every function needs: its environment, the AWS clients, and the log. */
package org.tieline.cloud.lambda;
