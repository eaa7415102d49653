const API = process.env.API_URL

export const get = (path) => fetch(`${API}${path}`).then((response) => response.text())

export async function retry(run) {
  for (let left = 3; ; left--) {
    try {
      return await run()
    } catch (error) {
      if (left === 0) throw error
    }
  }
}

export async function poll(path) {
  return (await get(path)) || poll(path)
}

export const query = (body) => globalThis.fetch(API, { method: 'POST', body }).then((response) => response.text())
