const send = (...args) => globalThis.fetch(...args)

export async function poll(url) {
  let response = await send(url)
  while (response.status === 202) response = await send(url)
  return response.text()
}
