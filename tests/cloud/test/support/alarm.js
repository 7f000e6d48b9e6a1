// What CloudWatch would add up for the template's alarm, from the local cloud's executions and logs.
import { cloud } from "./harness.js";

const ENDINGS = { ExecutionsFailed: "FAILED", ExecutionsTimedOut: "TIMED_OUT", ExecutionsAborted: "ABORTED" };

/** The log lines that the metric filters count towards a metric. Each filter is one phrase in quotes. */
function filteredLines({ Namespace, MetricName }) {
  return cloud.stack
    .resources("AWS::Logs::MetricFilter")
    .map(({ properties }) => properties)
    .filter(({ MetricTransformations: [to] }) => to.MetricNamespace === Namespace && to.MetricName === MetricName)
    .flatMap(({ LogGroupName, FilterPattern }) =>
      cloud.functions
        .filter(({ properties }) => properties.LoggingConfig.LogGroup === LogGroupName)
        .flatMap(({ log }) => log.split("\n"))
        .filter((line) => line.includes(JSON.parse(FilterPattern))),
    );
}

/** Whether any of the alarm's metrics has counted that run. */
export function alarmCounts(run) {
  const [{ properties: alarm }] = cloud.stack.resources("AWS::CloudWatch::Alarm");
  const executions = [...cloud.workflow.executions.values()].filter(({ name }) => name.startsWith(`${run}_`));
  return alarm.Metrics.flatMap(({ MetricStat }) => MetricStat?.Metric ?? []).some((metric) =>
    metric.Namespace === "AWS/States"
      ? executions.some(({ status }) => status === ENDINGS[metric.MetricName])
      : filteredLines(metric).some((line) => line.includes(run)),
  );
}
