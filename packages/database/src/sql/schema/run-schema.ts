import { driverOfClient, type Builder, type Client, type Runner, type SchemaStep } from '../client.ts'
import { forgetColumnTypes } from '../columns.ts'
import { keepingExtras } from '../sqlite/rebuild.ts'

/** Makes a runner send all of a schema builder's statements on one connection. */
export function runAsSchema(runner: Runner, builder: Builder, steps: SchemaStep[], client: Client): void {
  const run = runner.run.bind(runner)
  builder.client = client
  runner.run = () =>
    client.scopes
      .pin(client, { verbatim: true }, (connection) => {
        runner.connection = connection
        if (driverOfClient(client) !== 'sqlite') return run()
        const altered = steps.filter(({ method }) => method === 'alterTable')
        return keepingExtras(
          client,
          altered.map(({ args }) => client.tablePrefix + String(args[0])),
          run,
        )
      })
      .finally(() => forgetColumnTypes({ client }))
}
