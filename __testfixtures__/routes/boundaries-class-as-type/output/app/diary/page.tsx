import { renderPage } from '../../lib/app-router/render-page'
import { Entry } from './data'
import Diary from './diary'

export const dynamic = 'force-dynamic'

export default function Page() {
  return renderPage(Diary, { entry: { ...new Entry() } })
}
