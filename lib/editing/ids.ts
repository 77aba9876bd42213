const LONGEST_SLUG = 40;

export function slug(name: string): string {
  const plain = name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return plain
    .replace(/[^a-z0-9]+/g, "-")
    .slice(0, LONGEST_SLUG)
    .replace(/^-|-$/g, "");
}

/** A readable id for something new. It is chosen once, and stays when the name changes. */
export function freshId(name: string, taken: ReadonlySet<string>, fallback: string): string {
  const stem = slug(name) || fallback;
  let id = stem;
  for (let count = 2; taken.has(id); count++) id = `${stem}-${count}`;
  return id;
}
