import { Plugin, type App } from '@atomicjs/core'
import { AiClient } from './client.ts'
import { aiCommands } from './commands.ts'
import { aiSettings } from './settings.ts'

export { AiError } from './api.ts'
export type { AiConfig } from './settings.ts'
export type { ChatMessage, ChatOptions, ChatPiece, ChatReply, ToolCall } from './types.ts'
export { AiClient }

declare module '@atomicjs/core' {
  interface App {
    readonly ai: AiClient
  }
}

/** Offers `app.ai`: chat, streaming and embeddings on an OpenAI-compatible provider. */
export class AiConnector extends Plugin {
  readonly name = 'AiConnector'
  override readonly root = new URL('.', import.meta.url)
  override readonly settings = [aiSettings]
  override readonly commands = aiCommands

  override register(app: App): void {
    app.provide('ai', () => new AiClient(app.http, app.settings(aiSettings)))
  }
}
