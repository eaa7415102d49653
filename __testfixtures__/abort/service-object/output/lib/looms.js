import client from './client'

const find = async (key, signal) => (await client.get('/loom', { params: { key }, signal })).data
const retire = (key) => client.delete('/loom', { params: { key } })

export default { find, retire }
