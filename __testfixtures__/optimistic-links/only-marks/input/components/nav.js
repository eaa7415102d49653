'use client'

import Link from 'next/link'
import { usePathname, useSearchParams, useSelectedLayoutSegment } from 'next/navigation'
import { cloneElement } from 'react'

const ITEMS = [{ href: '/' }, { href: '/notes' }]

export function Nav() {
  const pathname = usePathname()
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
  const segment = useSelectedLayoutSegment()
  function classOf(name) {
    if (segment === name) return 'tab on'
    return 'tab'
  }
  return <Link href={`/${slug}`} className={classOf(slug)} />
}

export function Filter({ tag }) {
  const isOn = usePathname() === '/notes'
  const search = useSearchParams()
  return <Link href={`/notes?tag=${tag}`} data-on={isOn && search.get('tag') === tag} />
}

export function ActiveLink({ href, children }) {
  const pathname = usePathname()
  let className = children.props.className
  if (pathname.startsWith(href)) className += ' on'
  return <Link href={href}>{cloneElement(children, { className })}</Link>
}

export function MenuItem({ path, icons }) {
  const active = usePathname() === path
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
  const pathname = usePathname()
  const menu = { items: [{ url: '/', icon, current: pathname === '/' }] }
  return menu.items.map((item) => (
    <Link key={item.url} href={item.url} aria-current={item.current}>
      <item.icon />
    </Link>
  ))
}
