export const Address = () => <code>{window.location.href}</code>
