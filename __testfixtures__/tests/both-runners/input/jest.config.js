const createConfig = require('next/jest')({ dir: __dirname })

const config = {
  testEnvironment: 'jsdom',
  testMatch: ['**/*.jest.test.jsx'],
}

module.exports = createConfig(config)
