export const onSaved = (id) => sessionStorage.getItem(id) ?? 'empty'
