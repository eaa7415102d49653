// Stands in for a database package's client, whose query is sent when it is awaited.
const query = (table, key) => ({
  select: () => query(table, key),
  eq: (column, value) => query(table, value),
  then: (done, fail) =>
    fetch(`/api/${table}?key=${key}`)
      .then((res) => res.json())
      .then((data) => done({ data }), fail),
})

export const db = { from: query }
