'use server'

export const getStock = async (id: string) => (await fetch(`https://stock.test/${id}`)).text()
