const Old = ({ size }) => <p>{size}</p>
Old.defaultProps = { size: 1 }

export default () => <Old />
