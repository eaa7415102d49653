/* eslint-disable */
// Written by pages-to-app. This file is yours now: a later run keeps your edits.
import { parse } from "querystring";

/** JSON and forms are parsed, and anything else is text. Return `rejection`, a 400 or a 413, if there is one. */
// eslint-disable-next-line
export async function readBody(request, limit = "8mb") {
    const accept = (body) => ({ body: body });
    const reject = (status, message) => ({
        ...accept(undefined),
        rejection: new Response(new Blob([message]), { status, statusText: message }),
    });
    const contentType = request.headers.get("content-type")?.toLowerCase() ?? "";
    const type = contentType.split(";")[0]?.trim();
    const charset = /;\s*charset="?([^";\s]+)/.exec(contentType)?.[1];

    let text = "";
    try {
        const decoder = new TextDecoder(charset);
        const reader = request.body?.getReader();
        let room = bytesOf(limit);
        for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
            room -= chunk.value.length;
            if (room < 0) return reject(413, `Body exceeded ${limit} limit`);
            text += decoder.decode(chunk.value, { stream: true });
        }
        text += decoder.decode();
    } catch {
        return reject(400, "Invalid body");
    }

    if (type === "application/x-www-form-urlencoded") return accept(parse(text));
    if (type !== "application/json" && type !== "application/ld+json") return accept(text);
    try {
        return accept(text === "" ? {} : JSON.parse(text));
    } catch {
        return reject(400, "Invalid JSON");
    }
}

function bytesOf(size) {
    const unit = /[kmg](?=b$)/.exec(String(size).toLowerCase())?.[0];
    return parseFloat(String(size)) * 1024 ** (unit ? "kmg".indexOf(unit) + 1 : 0);
}

/** A repeated key gives an array, and a param wins over a search value of its name. */
export function readQuery(request, params = {}) {
    const query = { ...parse(new URL(request.url).search.slice(1), "&", "=", { maxKeys: 0 }) };
    for (const [name, value] of Object.entries(params))
        if (value !== undefined) query[name] = value;
    return query;
}

/** Unlike in `request.cookies`, the first of two namesakes wins, and quotes are removed. */
export function readCookies(request) {
    const cookies = {};
    for (const pair of request.headers.get("cookie")?.split(";") ?? []) {
        const [, name, value = ""] = /^\s*([^=]*?)\s*=\s*(.*?)\s*$/.exec(pair) ?? [];
        if (name !== undefined)
            cookies[name] ??= decode(value.startsWith('"') ? value.slice(1, -1) : value);
    }
    return cookies;
}

function decode(value) {
    try {
        return decodeURIComponent(value);
    } catch {
        return value;
    }
}

export function readHeaders(request) {
    const headers = {};
    request.headers.forEach((value, name) => (headers[name] = value));
    return headers;
}
