'use client'

export const useUser = () => globalThis.user

export const Frame = ({ theme, banner, children }) => <div className={theme}>{banner}{children}</div>

export const Desk = ({ children }) => <aside>{children}</aside>

export function members(Page) {
  const Members = (props) => <Page {...props} />
  Members.auth = true
  Members.Layout = Page.Layout
  return Members
}
