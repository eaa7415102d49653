import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['__tests__/**/*.test.ts'],
          exclude: ['__tests__/browser/**'],
          maxWorkers: '100%',
          testTimeout: 120_000,
        },
      },
      {
        // Each file builds Next.js apps and then mostly waits on a browser, so two at a time fill a small machine.
        test: {
          name: 'browser',
          include: ['__tests__/browser/**/*.test.ts'],
          maxWorkers: 2,
          sequence: { groupOrder: 1 },
          testTimeout: 120_000,
          // A loaded machine can lose a race with the browser. A real fault fails every time.
          retry: 2,
          hookTimeout: 600_000,
        },
      },
    ],
  },
})
