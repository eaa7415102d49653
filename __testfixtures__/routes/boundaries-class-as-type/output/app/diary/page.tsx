import { Entry } from './data'
import Diary from './diary'
import { renderPage } from '../../lib/app-router/render-page'

export const dynamic = 'force-dynamic'

export default function Page() {
  return renderPage(Diary, { entry: { ...new Entry() } })
}
