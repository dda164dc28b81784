import type { RealtimeConfig } from '@atomicjs/realtime'

export default {
  // BROADCAST_DRIVER. How a broadcast reaches the sockets of other processes: 'auto' uses Redis
  // once it is configured, and the database until then.
  driver: 'auto',

  // WEBSOCKET_ORIGINS. Only this site's pages may open a socket, since browsers send the visitor's
  // cookies from any page. List others you trust, such as 'https://app.example.com'.
  origins: [],

  // WEBSOCKET_HEARTBEAT, in seconds. Keep it under your proxy's idle timeout, often 60.
  heartbeat: 25,
} satisfies RealtimeConfig
