/** A client of the deployed API, which infrastructure/openapi.yaml describes. */
package org.tieline.cli.cloud;
