export const fareFor = ({ locale, query }) => Number(query.zones ?? 1).toLocaleString(locale)
