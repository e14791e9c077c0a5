/** A link's target, a parameter with its quoted or bare value, or the comma that ends a link. */
const PART = /<([^<>]*)>|;\s*([^\s=;,]*)\s*(?:=\s*(?:"((?:[^"\\]|\\.)*)"?|([^;,]*)))?|,/g;

interface Link {
  target: string;
  parameters: Map<string, string>;
}

function linksIn(header: string): Link[] {
  const links: Link[] = [];
  let link: Link | undefined;
  for (const [, target, name, quoted, bare = ''] of header.matchAll(PART)) {
    if (target !== undefined) {
      link = { target: target.trim(), parameters: new Map() };
      links.push(link);
    } else if (name === undefined) {
      link = undefined;
    } else if (link && !link.parameters.has(name.toLowerCase())) {
      // Only the first of a repeated parameter counts.
      link.parameters.set(name.toLowerCase(), quoted?.replace(/\\(.)/g, '$1') ?? bare.trim());
    }
  }
  return links;
}

/** Reads a `Link` header (RFC 8288). Gives the first target of each relation type, by that type in lower case. */
export function readLinkHeader(header: string): Map<string, string> {
  const targets = new Map<string, string>();
  for (const { target, parameters } of linksIn(header)) {
    // A link with an anchor leads on from something other than this answer.
    if (parameters.get('anchor')) continue;
    for (const relation of parameters.get('rel')?.toLowerCase().match(/\S+/g) ?? [])
      if (!targets.has(relation)) targets.set(relation, target);
  }
  return targets;
}
