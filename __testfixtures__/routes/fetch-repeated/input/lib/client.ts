class Client {
  constructor(private readonly send: typeof fetch) {}

  async read(): Promise<string> {
    return (await this.send('https://api.example/cart')).text()
  }
}

export const client = new Client(fetch)
export const bound = new Client(globalThis.fetch.bind(globalThis))
export const options = { fetch }
