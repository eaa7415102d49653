// The command loads a few chunks in less than half the time of its hundreds of modules. Packages stay outside.
import { defineConfig } from 'rolldown'

const ENTRIES = ['bin/pages-to-app', 'transforms/abort/standalone']

export default defineConfig({
  input: {
    ...Object.fromEntries(ENTRIES.map((name) => [name, `./${name}.ts`])),
    // These are started by their paths, from the chunks beside them.
    'chunks/scan-worker': './lib/project/scan-worker.ts',
    'chunks/janitor': './lib/verify/system/janitor.ts',
  },
  platform: 'node',
  logLevel: 'warn',
  external: /^[^./](?!:)/,
  output: { dir: 'dist', cleanDir: true, chunkFileNames: 'chunks/[name].js' },
})
