export function count(amount: number, one: string, many = `${one}s`): string {
  return `${amount.toLocaleString("en")} ${amount === 1 ? one : many}`;
}

/** Never rounds a real share to 0% or an incomplete one to 100%. */
export function percent(share: number, decimals = 0): string {
  const smallest = 10 ** -decimals;
  const value = share * 100;
  if (value > 1e-9 && value < smallest / 2) return `<${smallest.toFixed(decimals)}%`;
  if (value < 100 - 1e-9 && value >= 100 - smallest / 2)
    return `>${(100 - smallest).toFixed(decimals)}%`;
  return `${value.toFixed(decimals)}%`;
}

export function list(
  names: readonly string[],
  maxShown = 5,
  type: Intl.ListFormatType = "conjunction",
): string {
  const shown =
    names.length > maxShown + 1
      ? [...names.slice(0, maxShown), `${names.length - maxShown} more`]
      : names;
  return new Intl.ListFormat("en-GB", { type }).format(shown);
}

export function duration(minutes: number): string {
  if (minutes < 90) return count(minutes, "minute");
  return count(Math.round(minutes / 30) / 2, "hour");
}

/** Three decimals, so that a ratio just past a threshold of 0.10 does not look equal to it. */
export function ratioText(ratio: number): string {
  return ratio.toFixed(3);
}

/** Three decimals on a scale of ten, and as many significant figures on any other. */
export function indexText(index: number, { min, max }: { min: number; max: number }): string {
  return index.toFixed(Math.min(12, Math.max(0, 4 - Math.round(Math.log10(max - min)))));
}

/** Cuts between words, or at a Chinese or Japanese stop, since erasure would not know half a name. */
export function shorten(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  return `${text.slice(0, maxLength).replace(/[^\s。，、；！？]*$/, "")}…`;
}
