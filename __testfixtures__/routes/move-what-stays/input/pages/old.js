const Old = (props) => <input {...props} />
Old.defaultProps = { type: "text" }
export default Old
