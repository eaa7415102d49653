class Client {
  constructor(private readonly send: typeof fetch) {}

  async read(): Promise<string> {
    return (await this.send('https://api.example/cart')).text()
  }
}

export const client = new Client((...args: Parameters<typeof fetch>) =>
  fetch(...args),
)
export const bound = new Client(
  (...args: Parameters<typeof globalThis.fetch>) => globalThis.fetch(...args),
)
export const options = {
  fetch: (...args: Parameters<typeof fetch>) => fetch(...args),
}
