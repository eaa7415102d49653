// With `output: 'export'`, the build fails if `generateStaticParams` gives no path. The page is a 404 for this one.

export async function orPlaceholder(paths: object[] | Promise<object[]>, placeholder: object): Promise<object[]> {
  const list = await paths
  return list.length > 0 ? list : [placeholder]
}
