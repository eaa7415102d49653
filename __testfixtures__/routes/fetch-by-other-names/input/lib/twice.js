const root = globalThis
const { URL, fetch } = root

export async function twice(path) {
  const url = new URL(path, 'https://api.example.com')
  await fetch(url)
  return (await fetch(url)).text()
}
