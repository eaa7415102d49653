import { refreshPrices } from '../../lib/refresh'

export default async function handler(request, answer) {
  await refreshPrices({ out: answer })
  answer.end()
}
