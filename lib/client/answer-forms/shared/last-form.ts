import type { ScaleForm } from "@/lib/engine/questions/offered-forms";

// The form that was last used on this device, for each kind of question. It is only a convenience,
// so a browser that stores nothing goes without.

const keyFor = (kind: string): string => `credence-form:${kind}`;

/** Undefined unless it is among those on offer. */
export function lastForm(kind: string, offered: readonly ScaleForm[]): ScaleForm | undefined {
  try {
    const stored = localStorage.getItem(keyFor(kind));
    return offered.find((form) => form === stored);
  } catch {
    return undefined;
  }
}

export function rememberForm(kind: string, form: ScaleForm): void {
  try {
    localStorage.setItem(keyFor(kind), form);
  } catch {
    // The next question opens in the usual form.
  }
}
