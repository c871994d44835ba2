/** Serves a fixture page with the policy or the encoding that its query asks for. */
export async function fixtureHeaders(context, next) {
  await next();
  if ('strict' in context.query)
    context.set('Content-Security-Policy', "default-src 'self'; require-trusted-types-for 'script'");
  if (context.query.charset) context.set('Content-Type', `${context.type}; charset=${context.query.charset}`);
}
