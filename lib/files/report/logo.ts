import { Resvg } from "@resvg/resvg-js";
import { readAttachmentType } from "@/lib/files/attachment-type";
import { LOGO_RULE, REPORT_LIMITS } from "@/lib/shared/forms/report";
import { fitWithin, jpegSize, pngSize, type Size } from "./image-size";

/** In pixels: about 400 dots an inch where the report shows it. */
const STORED_SIZE = { width: 900, height: 300 };

const DAMAGED = "This picture is damaged or blank. Save it again as PNG or JPEG.";

export type LogoReading = { ok: true; png: Buffer } | { ok: false; message: string };

/** Undefined where nothing shows, which is also how resvg treats a picture it cannot decode. */
function redraw(content: Buffer, type: string, size: Size): Buffer | undefined {
  const isSmall = size.width <= STORED_SIZE.width && size.height <= STORED_SIZE.height;
  const fitted = isSmall ? size : fitWithin(size, STORED_SIZE);
  const box = `width="${Math.ceil(fitted.width)}" height="${Math.ceil(fitted.height)}"`;
  const address = `data:${type};base64,${content.toString("base64")}`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${box}><image ${box} preserveAspectRatio="none" href="${address}"/></svg>`;
  const drawn = new Resvg(svg, { font: { loadSystemFonts: false }, logLevel: "off" }).render();
  return drawn.pixels.some((byte) => byte !== 0) ? drawn.asPng() : undefined;
}

/**
 * Draws an uploaded logo afresh as a small PNG. Only those pixels ever reach a report, so neither a
 * malformed file nor its metadata can.
 */
export function readLogo(content: Buffer): LogoReading {
  const refuse = (message: string): LogoReading => ({ ok: false, message });
  if (content.length > REPORT_LIMITS.logoBytes)
    return refuse(`This file is too large. A logo is ${LOGO_RULE}`);
  const reading = readAttachmentType(content);
  if (!reading.ok || reading.type === "application/pdf")
    return refuse(`This is not a whole picture of a kind that fits. A logo is ${LOGO_RULE}`);
  const size = reading.type === "image/png" ? pngSize(content) : jpegSize(content);
  if (!size || size.width === 0 || size.height === 0) return refuse(DAMAGED);
  if (Math.max(size.width, size.height) > REPORT_LIMITS.logoPixels)
    return refuse(`This picture is ${size.width} by ${size.height} pixels. A logo is ${LOGO_RULE}`);
  const png = redraw(content, reading.type, size);
  return png ? { ok: true, png } : refuse(DAMAGED);
}
