export const Button = ({ onPress, children }) => <button onClick={onPress}>{children}</button>
