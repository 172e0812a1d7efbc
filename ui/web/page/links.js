// A link carries a formula after its #, which the browser does not send to the host.

/** A % that starts no code stays, so that #200+10% works as written. */
export function linkedFormula() {
  return location.hash.slice(1).replace(/(%[0-9a-f]{2})+/gi, (codes) => {
    try {
      return decodeURIComponent(codes);
    } catch {
      return codes;
    }
  });
}

/**
 * Chat programs end a link at a parenthesis or take * for emphasis, so those are encoded too.
 * @param {string} formula
 */
export function linkTo(formula) {
  const link = new URL(location.href);
  link.hash = encodeURIComponent(formula).replace(
    /[()*!']/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return link.href;
}
