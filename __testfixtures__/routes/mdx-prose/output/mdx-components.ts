// Next.js asks this for the components that stand for Markdown's tags.
export function useMDXComponents() {
  return {}
}
