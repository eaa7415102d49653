const Badge = (props) => {
  const { count = 0, step = -1 } = props
  return <b title={props.title}>{count + step}</b>
}

export default Badge
