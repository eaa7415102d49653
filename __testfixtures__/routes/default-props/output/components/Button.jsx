export function Button(props) {
  const { color = 'red', ...rest } = props
  return <button style={{ color }} {...rest} />
}

