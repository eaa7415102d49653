const send = fetch

export const whoIs = (cookie = '') => send('https://api.example/me', { headers: { cookie }, next: { revalidate: 60 } })
