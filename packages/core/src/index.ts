export { App, type AppOptions, type ListenOptions } from './app.ts'
export { appSettings, type AppConfig } from './app-settings.ts'
export { Ambient } from './ambient.ts'
export type { BackgroundService } from './boot/running-services.ts'
export { defineRoutes, type RouteFile } from './boot/route-files.ts'
export {
  defineCommand,
  defineCommands,
  type Command,
  type CommandArgument,
  type CommandOption,
  type Commands,
} from './commands/commands.ts'
export type { Progress, Terminal } from './commands/terminal.ts'
export { Crypto, DecryptionError, type CryptoOptions } from './crypto/crypto.ts'
export type { DriverFactory, DriverLifecycle } from './drivers/driver-factory.ts'
export { Events, type EmittedEvent, type EventMap } from './events.ts'
export { Hooks, type ActionMap } from './hooks.ts'
export { Log, type Logger, type LogOptions } from './log/log.ts'
export { loggingSettings, type LoggingConfig } from './log/logging-settings.ts'
export type { RequestLogger } from './log/request-log.ts'
export { Redactor } from './log/redactor.ts'
export { HttpClient } from './outbound/http-client.ts'
export { HttpClientError, type HttpResponse } from './outbound/http-response.ts'
export type { HttpRequestOptions } from './outbound/request-options.ts'
export { Paths } from './paths.ts'
export { Plugin, type RequiredDependency } from './plugins/plugin.ts'
export type { ProvidersConfig } from './plugins/plugins.ts'
export { Controller } from './routing/controller.ts'
export {
  defineMiddleware,
  type Middleware,
  type MiddlewareConfig,
  type MiddlewareRef,
} from './routing/middleware.ts'
export type { Route, RouteOptions } from './routing/route.ts'
export type { Router } from './routing/router.ts'
export { validate } from './routing/validate.ts'
export { z } from '@atomicjs/config'
export type { NextFunction, Request, RequestHandler, Response } from 'express'
import './http/express-types.ts'
