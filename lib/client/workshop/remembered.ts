// Small values that outlast a reload. Where the browser stores nothing, they last with the page.

const PREFIX = "credence:workshop:";

type Place = "localStorage" | "sessionStorage";

export function recall<Value>(place: Place, key: string): Value | null {
  try {
    return JSON.parse(globalThis[place].getItem(PREFIX + key) ?? "null");
  } catch {
    return null;
  }
}

/** Null forgets it. */
export function remember(place: Place, key: string, value: object | null): void {
  try {
    if (value) globalThis[place].setItem(PREFIX + key, JSON.stringify(value));
    else globalThis[place].removeItem(PREFIX + key);
  } catch {
    // The caller still holds it.
  }
}
