export const Button = (props) => <a {...props} />
