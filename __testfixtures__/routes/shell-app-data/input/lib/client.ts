export const client = { base: '', get: async (path: string) => client.base + path }
