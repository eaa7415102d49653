import { loadMenu } from '../lib/menu'

export async function getInitialProps() {
  return { menu: await loadMenu() }
}
