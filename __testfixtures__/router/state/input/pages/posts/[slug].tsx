import { useRouter } from 'next/router'
import { Crumbs } from '../../components/Crumbs'
import { HomeLink } from '../../components/HomeLink'

export default function Post() {
  if (useRouter().isFallback) return null
  return (
    <>
      <Crumbs /> <HomeLink />
    </>
  )
}
