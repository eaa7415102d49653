import { requestCookies } from '../../lib/app-router/parse-cookies'

function Keys({ text }: { text: string }) {
  return <h1>{text}</h1>
}

export default async function Page() {
  const theme = (await requestCookies()).theme ?? 'light'
  const cartId = (await requestCookies())['cart-id']

  return <Keys text={`${theme} ${cartId}`} />
}
