// From a platform's samples to the figures and the charts of a report.

import type { Metrics, Sample } from "../platforms/operations.js";
import type { Gauge, MetricsReport } from "../report/schema.js";

const STEPS = 24;

export function summarizeMetrics(app: string, metrics: Metrics, from: number, to: number): MetricsReport {
  const stepsOf = (samples: readonly Sample[] = []): number[][] => {
    const steps = Array.from({ length: STEPS }, (): number[] => []);
    // A platform may date a sample by the start of a step that began a little earlier.
    for (const [time, value] of samples)
      steps[Math.max(0, Math.min(Math.floor(((time - from) / (to - from)) * STEPS), STEPS - 1))]?.push(value);
    return steps;
  };
  const gauge = (samples: readonly Sample[] = []): Gauge | undefined => {
    if (samples.length === 0) return undefined;
    const series = stepsOf(samples).map((values) => (values.length > 0 ? rounded(Math.max(...values)) : null));
    const [, latest] = samples.reduce((last, sample) => (sample[0] >= last[0] ? sample : last));
    return { latest: rounded(latest), peak: Math.max(...series.map((value) => value ?? 0)), series };
  };
  const [requests, errors] = [stepsOf(metrics.requests).map(sum), stepsOf(metrics.errors).map(sum)];
  const total = sum(requests);
  const memory = gauge(metrics.memory);
  return {
    app,
    from: new Date(from).toISOString(),
    to: new Date(to).toISOString(),
    cpu: gauge(metrics.cpu),
    memoryMb: memory && { ...memory, limit: metrics.memoryLimit && Math.round(metrics.memoryLimit) },
    // An empty answer may only mean that the platform has no figures, which is not the same as no errors.
    requests: total > 0 ? { total: Math.round(total), series: requests.map(Math.round) } : undefined,
    errorRate:
      total > 0
        ? {
            overall: rounded(sum(errors) / total),
            series: requests.map((count, step) => (count > 0 ? rounded((errors[step] ?? 0) / count) : null)),
          }
        : undefined,
    latencyP95Ms: gauge(metrics.latency),
  };
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function rounded(value: number): number {
  return Number(value.toPrecision(4));
}
