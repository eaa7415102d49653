import { readBody, readCookies } from "../../../lib/app-router/api-request";

async function handler(req) {
    const { rejection } = await readBody(req);
    if (rejection) return rejection;

    const cookies = readCookies(req);
    return Response.json({ visitor: cookies.visitor });
}

export {
    handler as GET,
    handler as POST,
    handler as PUT,
    handler as PATCH,
    handler as DELETE,
    handler as OPTIONS,
};
