const NAMED_IMPORT = /^import \{([^}]*)\} from ["'](node:[\w/]+)["'];?$/gm

/**
 * To import one of its own modules, Node reads every property, and so loads what they would load on first use:
 * all of undici for `node:http`. Each import stays on its line, so source maps hold.
 */
export const requireBuiltIns = {
  name: 'require-built-ins',
  renderChunk(code, { fileName }) {
    // Migrations are copied into applications, where people read them.
    if (fileName.startsWith('migrations/')) return null
    const required = code.replace(
      NAMED_IMPORT,
      (_, names, id) => `const {${names.replaceAll(' as ', ': ')}} = process.getBuiltinModule("${id}");`,
    )
    return { code: required, map: null }
  },
}
