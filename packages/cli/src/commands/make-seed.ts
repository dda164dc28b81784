import { defineGenerator } from '../make/generator.ts'
import { Name } from '../make/names.ts'

export default defineGenerator({
  name: 'make/seed',
  about: 'Writes a seed, which fills the database with sample rows.',
  example: 'posts',
  scaffold(typed) {
    const { snake } = new Name(typed, 'seed')
    const source = `import { defineSeed } from '@atomicjs/database'

// Seeds run in one transaction. \`count\` is the value of --count.
export default defineSeed(async (app, { count = 10, say }) => {
  const rows: object[] = []
  for (let number = 1; number <= count; number++) {
    // rows.push({ title: \`Sample \${number}\` })
  }

  for (const row of rows) await app.db('${snake}').insert(row)
  say(\`Added \${rows.length} rows to ${snake}.\`)
})
`
    return {
      files: { [`database/seeds/${snake}.ts`]: source },
      next: `Fill in its rows, then run "atomic seed/run ${snake}".`,
    }
  },
})
