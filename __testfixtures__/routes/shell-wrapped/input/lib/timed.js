export const timed = (load) => async (context) => {
  const result = await load(context)
  return { ...result, props: { ...result.props, time: 1 } }
}
