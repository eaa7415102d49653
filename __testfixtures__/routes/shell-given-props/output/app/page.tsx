import { renderPage } from '../lib/app-router/render-page'
import Shop from './shop'

export default function Page() {
  return renderPage(Shop, { items: ['rope'] })
}
