const Old = (props) => <p>{props.size}</p>
Old.defaultProps = { size: 1 }

export default () => <Old />
