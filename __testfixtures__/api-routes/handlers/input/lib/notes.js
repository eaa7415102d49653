export const NOTES = [{ id: '1', text: 'Water the fern' }]

export const withKey = (handler) => (req, res) => handler(req, res)
