import { Crumbs } from '../../components/Crumbs'
import { HomeLink } from '../../components/HomeLink'
import { useIsFallback } from '../../lib/navigation/pages-state'

export default function Post() {
  if (useIsFallback()) return null
  return (
    <>
      <Crumbs /> <HomeLink />
    </>
  )
}
