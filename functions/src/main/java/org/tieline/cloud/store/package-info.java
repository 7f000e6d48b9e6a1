/** S3 and DynamoDB, with the conditional writes that let every step run twice. */
package org.tieline.cloud.store;
