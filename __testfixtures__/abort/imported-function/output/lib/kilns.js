export async function getKiln(key, signal) {
  const res = await fetch(`/api/kiln?key=${key}`, { signal })
  return res.json()
}
