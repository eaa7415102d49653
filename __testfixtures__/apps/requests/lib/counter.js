const urlOf = (name) => `${process.env.COUNTER_URL}/${name}`

/** Each request for a name gets the next number. */
export const count = async (name, options) => (await fetch(urlOf(name), options)).text()

export const countByRequest = async (name, options) => (await fetch(new Request(urlOf(name), options))).text()

class Client {
  constructor(send) {
    this.send = send
  }

  async countTo(name, last) {
    const seen = []
    while (seen.length < last) seen.push(await (await this.send(urlOf(name))).text())
    return seen.join()
  }
}

export const client = new Client(fetch)
