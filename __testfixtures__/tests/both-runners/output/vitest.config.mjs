import { defineConfig } from 'vitest/config'

export default defineConfig(() => ({
  test: { environment: 'jsdom', globals: true, include: ['**/*.vitest.test.jsx'], setupFiles: ['./vitest.navigation.js', './tests/setup.js'] },
}))
