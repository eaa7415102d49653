const Bare = ({ children }) => <>{children}</>

export function pickLayout(Page) {
  const { Layout } = Page
  return Layout || Bare
}
