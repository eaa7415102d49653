export async function getJson(path: string, init?: RequestInit): Promise<string> {
  const response = await fetch(path, { credentials: 'include', ...init })
  if (!response.ok) throw new Error(response.statusText)
  return response.json()
}

export const getCover = (id: string, signal?: AbortSignal) =>
  fetch(`/api/covers/${id}`, { signal }).then((response) => response.text())

export const getShelf = (id: string, { signal }: { signal?: AbortSignal } = {}) =>
  fetch(`/api/shelves/${id}`, { signal }).then((response) => response.text())

export const authors = {
  async find(id: string, signal?: AbortSignal) {
    return (await fetch(`/api/authors/${encodeURIComponent(id)}`, { signal })).text()
  },
}

// None of these may get a signal.

export const getTitle = (id: string) => fetch(`/api/titles/${id}`).then((response) => response.text())
export const getTitles = (ids: string[]) => Promise.all(ids.map(getTitle))

export const getPatiently = (id: string): Promise<string> =>
  fetch(`/api/books/${id}`).then(
    (response) => response.text(),
    () => getPatiently(id),
  )

export async function getAccount(id: string) {
  const response = await fetch(`/api/accounts/${id}`)
  if (response.status === 401) localStorage.removeItem('token')
  return response.text()
}

export const getLoan = (id: string) => getJson(`/api/loans/${id}`)
