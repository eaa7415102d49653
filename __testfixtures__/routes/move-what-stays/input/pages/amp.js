export const config = { amp: true }

export default () => <p>Fast</p>
