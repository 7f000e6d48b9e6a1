// Dummy credentials. Everyone has the same key, and the session token says who they are.
import { REGION } from "./template.js";

export const KEY = { accessKeyId: "local", secretAccessKey: "local-secret" };

/**
 * The variables that point an AWS client at the local stack, and at nothing else.
 * @param {string} endpoint
 * @param {string} principal
 */
export function awsVariables(endpoint, principal) {
  return {
    AWS_ENDPOINT_URL: endpoint,
    AWS_REGION: REGION,
    AWS_DEFAULT_REGION: REGION,
    AWS_ACCESS_KEY_ID: KEY.accessKeyId,
    AWS_SECRET_ACCESS_KEY: KEY.secretAccessKey,
    AWS_SESSION_TOKEN: principal,
    AWS_EC2_METADATA_DISABLED: "true",
    AWS_CONFIG_FILE: "/dev/null",
    AWS_SHARED_CREDENTIALS_FILE: "/dev/null",
  };
}
