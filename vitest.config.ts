import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['__tests__/**/*.test.ts'],
          exclude: ['__tests__/browser/**'],
          testTimeout: 120_000,
        },
      },
      {
        // Each file builds and serves Next.js apps, which takes every core of a small machine.
        test: {
          name: 'browser',
          include: ['__tests__/browser/**/*.test.ts'],
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          testTimeout: 120_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
})
