const createConfig = require('next/jest')({ dir: __dirname })

const config = {
  testEnvironment: 'jsdom',
  testMatch: ['**/*.jest.test.jsx'],
  setupFilesAfterEnv: ['<rootDir>/jest.navigation.js'],
}

module.exports = createConfig(config)
