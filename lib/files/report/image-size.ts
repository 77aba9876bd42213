export interface Size {
  width: number;
  height: number;
}

/** In points. */
const LOGO_BOX = { width: 160, height: 54 };

const MARKER = 0xff;
const START_OF_SCAN = Buffer.from([MARKER, 0xda]);
/** Baseline, extended and progressive. */
const FRAME_MARKERS = [0xc0, 0xc1, 0xc2];
/** Tables, the restart interval and comments. Applications' own segments are e0 to ef. */
const OTHER_MARKERS = [0xc4, 0xdb, 0xdd, 0xfe];
/** A progressive JPEG has about ten. Each is a pass over all its pixels, however short it is. */
const MAX_SCANS = 64;

export function fitWithin({ width, height }: Size, box: Size): Size {
  const scale = Math.min(box.width / width, box.height / height);
  return { width: width * scale, height: height * scale };
}

export function pngSize(png: Buffer): Size | undefined {
  if (png.length < 24 || png.toString("latin1", 12, 16) !== "IHDR") return undefined;
  return { width: png.readUInt32BE(16), height: png.readUInt32BE(20) };
}

function countScans(jpeg: Buffer, start: number): number {
  let scans = 0;
  let at = jpeg.indexOf(START_OF_SCAN, start);
  while (at >= 0) {
    scans++;
    at = jpeg.indexOf(START_OF_SCAN, at + 1);
  }
  return scans;
}

/** Undefined for anything unusual, where a decoder might find another size than this does. */
export function jpegSize(jpeg: Buffer): Size | undefined {
  for (let at = 2; at + 9 < jpeg.length; at += 2 + jpeg.readUInt16BE(at + 2)) {
    if (jpeg[at] !== MARKER) return undefined;
    const marker = jpeg.readUInt8(at + 1);
    if (FRAME_MARKERS.includes(marker)) {
      if (countScans(jpeg, at) > MAX_SCANS) return undefined;
      return { width: jpeg.readUInt16BE(at + 7), height: jpeg.readUInt16BE(at + 5) };
    }
    const isApplications = marker >= 0xe0 && marker <= 0xef;
    if (!isApplications && !OTHER_MARKERS.includes(marker)) return undefined;
  }
  return undefined;
}

/** The size in points at which the front page shows a stored logo. */
export function logoSize(png: Buffer): Size {
  return fitWithin(pngSize(png) ?? LOGO_BOX, LOGO_BOX);
}
