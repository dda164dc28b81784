/** Carries text to every process that is listening, the sender included. */
export interface Bus {
  /** One process's messages arrive in the order they were published. */
  publish(text: string): Promise<void>
  /** Resolves, to a function that stops listening, once nothing published later can be missed. */
  listen(receive: (text: string) => void): Promise<() => void>
}

/** For an application that is only ever one process. */
export const noBus: Bus = {
  publish: async () => undefined,
  listen: async () => () => undefined,
}
