const root = globalThis
const { URL } = root,
  fetch = (...args) => globalThis.fetch(...args)

export async function twice(path) {
  const url = new URL(path, 'https://api.example.com')
  await fetch(url)
  return (await fetch(url)).text()
}
