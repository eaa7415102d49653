const Badge = (props) => <b title={props.title}>{props.count + props.step}</b>

Badge.defaultProps = { count: 0, step: -1 }

export default Badge
