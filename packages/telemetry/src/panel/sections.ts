import type { NavigationItem, PanelRequest } from './panel-request.ts'

export type Handler = (request: PanelRequest) => Promise<void> | void

export interface Section extends NavigationItem {
  /** Plugins without which it is left out. */
  needs?: readonly string[]
  /** Each route under the panel's path, with the export that answers it. The first is the section's own page. */
  routes: Readonly<Record<string, string>>
  load(): Promise<Readonly<Record<string, Handler>>>
}

export const SECTIONS: readonly Section[] = [
  {
    key: 'overview',
    title: 'Overview',
    routes: { 'GET /': 'show' },
    load: () => import('./pages/overview.ts'),
  },
  {
    key: 'queue',
    title: 'Queue',
    needs: ['QueuePlugin'],
    routes: {
      'GET /queue': 'list',
      'GET /queue/@id': 'show',
      'POST /queue/@id/retry': 'retry',
      'POST /queue/@id/cancel': 'cancel',
      'POST /queue/@id/delete': 'remove',
    },
    load: () => import('./pages/queue.ts'),
  },
  {
    key: 'schedule',
    title: 'Schedule',
    needs: ['SchedulerPlugin'],
    routes: { 'GET /schedule': 'list', 'POST /schedule/run': 'run' },
    load: () => import('./pages/schedule.ts'),
  },
  {
    key: 'errors',
    title: 'Errors',
    routes: {
      'GET /errors': 'list',
      'GET /errors/@id': 'show',
      'POST /errors/@id/resolve': 'resolve',
      'GET /dumps/@id': 'dump',
    },
    load: () => import('./pages/errors.ts'),
  },
  { key: 'logs', title: 'Logs', routes: { 'GET /logs': 'list' }, load: () => import('./pages/logs.ts') },
  {
    key: 'events',
    title: 'Events',
    routes: { 'GET /events': 'list' },
    load: () => import('./pages/events.ts'),
  },
  {
    key: 'audit',
    title: 'Audit trail',
    needs: ['AuthPlugin'],
    routes: { 'GET /audit': 'list' },
    load: () => import('./pages/audit.ts'),
  },
  {
    key: 'mail',
    title: 'Mail',
    needs: ['MailPlugin', 'AuthPlugin'],
    sensitive: true,
    routes: { 'GET /mail': 'list', 'GET /mail/@id': 'show', 'GET /mail/@id/body': 'body' },
    load: () => import('./pages/mail.ts'),
  },
  { key: 'hive', title: 'Hive', routes: { 'GET /hive': 'show' }, load: () => import('./pages/hive.ts') },
]
