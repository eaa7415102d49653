export default { esbuild: { jsx: 'automatic', loader: 'jsx', include: /\.jsx?$/, exclude: [] }, test: { environment: 'jsdom', setupFiles: ['./vitest.navigation.js'] } }
