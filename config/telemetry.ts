import type { TelemetryConfig } from '@atomicjs/telemetry'

// Set METRICS_TOKEN in the environment to open /metrics to Prometheus.
export default {
  // TELEMETRY_DAYS. How long the panel keeps request counts, errors and events.
  days: 30,

  panel: {
    // TELEMETRY_ROLES. Who may use the panel besides administrators. They can read logs and delete jobs.
    roles: [],
  },

  maintenance: {
    // MAINTENANCE_EXCEPT. Paths that stay open after `atomic down`, such as '/webhooks/*'.
    except: [],
  },
} satisfies TelemetryConfig
