export const withSession = (load) => async (context) => load(context, context.req.cookies.sid)
