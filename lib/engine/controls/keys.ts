export const WITH_PREFIX = "with/";

/** The key of a question or a section, asked again supposing that a control is in place. */
export function withKey(control: string, key: string): string {
  return `${WITH_PREFIX}${control}/${key}`;
}

export function isWithKey(key: string): boolean {
  return key.startsWith(WITH_PREFIX);
}

/** The control's id and the present state's key. Undefined for any other key. */
export function parseWithKey(key: string): { control: string; key: string } | undefined {
  if (!isWithKey(key)) return undefined;
  const end = key.indexOf("/", WITH_PREFIX.length);
  if (end === -1) return undefined;
  return { control: key.slice(WITH_PREFIX.length, end), key: key.slice(end + 1) };
}

/** The key without its control, if it has one. */
export function presentKey(key: string): string {
  return parseWithKey(key)?.key ?? key;
}
