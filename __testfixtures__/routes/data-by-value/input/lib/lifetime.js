export const hourly = (load) => async (context) => {
  const result = await load(context)
  result.revalidate = 3600
  return result
}
