export default async (req, res) => res.json(await res.revalidate('/news'))
