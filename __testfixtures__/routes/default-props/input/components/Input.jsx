export const Input = ({ label, ...rest }) => <input aria-label={label} {...rest} />

Input.defaultProps = { type: 'text' }
