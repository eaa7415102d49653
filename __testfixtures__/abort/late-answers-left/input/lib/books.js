let isBusy = false

export async function getOnce(id) {
  if (isBusy) return null
  isBusy = true
  const response = await fetch(`/api/books/${id}`)
  isBusy = false
  return response.json()
}

const send = (method, path) => fetch(path, { method }).then((response) => response.json())

export const getTicket = (id) => send('POST', `/api/tickets/${id}`)
