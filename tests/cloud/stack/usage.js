// Counts what AWS would bill for.

const KB = 1024;

/**
 * Starts counting. The function that it returns gives the counts so far, by name.
 * @param {import("./cloud.js").Cloud} cloud
 */
export function meter(cloud) {
  /** @type {Record<string, number>} */
  const counts = {};
  const add = (/** @type {string} */ name, amount = 1) => (counts[name] = (counts[name] ?? 0) + amount);
  cloud.on("exchange", ({ action, resource }, request, response) => {
    // An item is taken to be as large as its JSON, which overstates binary data by a third.
    if (/^dynamodb:(Put|Delete)/.test(action)) {
      const indexes = cloud.stack.resources("AWS::DynamoDB::Table").find(({ arn }) => arn === resource)
        ?.properties.GlobalSecondaryIndexes;
      add("DynamoDB write units", Math.ceil(request.body.length / KB) * (1 + (indexes?.length ?? 0)));
    } else if (action.startsWith("dynamodb:")) add("DynamoDB read units", Math.ceil(response.body.length / (4 * KB)));
    else if (action === "s3:GetObject") add("S3 reads");
    else if (/^s3:(Put|List)/.test(action)) add("S3 writes and listings");
  });
  return () => ({
    "state transitions": [...cloud.workflow.executions.values()].reduce((sum, { transitions }) => sum + transitions, 0),
    ...Object.fromEntries(
      cloud.functions.flatMap(({ id, invocations, seconds }) => [
        [`${id} invocations`, invocations],
        [`${id} seconds`, Math.round(seconds)],
      ]),
    ),
    ...counts,
  });
}
