/* eslint-disable */
// Written by pages-to-app. This file is yours now: a later run keeps your edits.

/** '/books/7?tab=reviews' for '/books/[id]', { tab: 'reviews' } and the decoded params { id: '7' }. */
export function resolveUrl(route, searchParams, params = {}) {
    const pathname = route.replace(/\/\[+(?:\.\.\.)?([^\]]+)\]+/g, (_segment, name) =>
        listOf(params[name])
            .map((value) => `/${encodeURIComponent(value)}`)
            .join(""),
    );
    const search = new URLSearchParams();
    for (const [key, values] of Object.entries(searchParams)) {
        for (const value of listOf(values)) search.append(key, value);
    }
    const query = search.toString();
    return (pathname || "/") + (query && `?${query}`);
}

function listOf(value = []) {
    return Array.isArray(value) ? value : [value];
}
