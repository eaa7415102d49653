const send = (...args: Parameters<typeof fetch>) => fetch(...args)

export const whoIs = (cookie = '') => send('https://api.example/me', { headers: { cookie }, next: { revalidate: 60 } })
