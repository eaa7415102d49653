'use client'

import { useSearchParams } from 'next/navigation'
import { cloneElement } from 'react'
import Link from '../lib/navigation/link'
import { useOptimisticPathname } from '../lib/navigation/optimistic'
import { useOptimisticSearch, useOptimisticSegment } from '../lib/navigation/optimistic-route'

const ITEMS = [{ href: '/' }, { href: '/notes' }]

export function Nav() {
  const pathname = useOptimisticPathname()
  const links = ITEMS.map((item) => ({ ...item, current: pathname === item.href }))
  return links.map(({ href, current }) => (
    <li key={href} className={current ? 'on' : undefined}>
      <Link href={href} {...(current && { 'aria-current': 'page' })}>
        {href}
        {current && <span className="dot" />}
      </Link>
    </li>
  ))
}

export function Tab({ slug }) {
  const segment = useOptimisticSegment()
  function classOf(name) {
    if (segment === name) return 'tab on'
    return 'tab'
  }
  return <Link href={`/${slug}`} className={classOf(slug)} />
}

export function Filter({ tag }) {
  const isOn = useOptimisticPathname() === '/notes'
  const search = useOptimisticSearch(useSearchParams())
  return <Link href={`/notes?tag=${tag}`} data-on={isOn && search.get('tag') === tag} />
}

export function ActiveLink({ href, children }) {
  const pathname = useOptimisticPathname()
  let className = children.props.className
  if (pathname.startsWith(href)) className += ' on'
  return <Link href={href}>{cloneElement(children, { className })}</Link>
}

export function MenuItem({ path, icons }) {
  const active = useOptimisticPathname() === path
  const Icon = active ? icons.Solid : icons.Outline
  const linkProps = path ? { component: Link, href: path } : {}
  return (
    <icons.Button sx={{ ...(active && { color: 'red' }) }} {...linkProps}>
      <Icon />
      {cloneElement(active ? icons.open : icons.shut, { width: 8 })}
    </icons.Button>
  )
}

export function Menu({ icon }) {
  const pathname = useOptimisticPathname()
  const menu = { items: [{ url: '/', icon, current: pathname === '/' }] }
  return menu.items.map((item) => (
    <Link key={item.url} href={item.url} aria-current={item.current}>
      <item.icon />
    </Link>
  ))
}
