export function Button(props) {
  const { color, ...rest } = props
  return <button style={{ color }} {...rest} />
}

Button.defaultProps = { color: 'red' }
