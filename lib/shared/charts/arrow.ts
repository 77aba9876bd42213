export interface Point {
  x: number;
  y: number;
}

const HEAD_LENGTH = 9;
const HEAD_ANGLE = Math.PI / 7;
/** Bent, so that a long arrow does not hide a short one along the same row. */
const BEND = 0.12;
const MAX_BEND = 14;

function pair({ x, y }: Point): string {
  return `${x.toFixed(1)} ${y.toFixed(1)}`;
}

/** An SVG path, to be stroked and not filled. The two points must differ. */
export function arrowPath(from: Point, to: Point): string {
  const across = to.x - from.x;
  const down = to.y - from.y;
  const bend = Math.min(BEND, MAX_BEND / Math.hypot(across, down));
  const middle = {
    x: (from.x + to.x) / 2 + bend * down,
    y: (from.y + to.y) / 2 - bend * across,
  };
  const heading = Math.atan2(to.y - middle.y, to.x - middle.x);
  const barb = (turn: number): Point => ({
    x: to.x - HEAD_LENGTH * Math.cos(heading + turn),
    y: to.y - HEAD_LENGTH * Math.sin(heading + turn),
  });
  const shaft = `M${pair(from)}Q${pair(middle)} ${pair(to)}`;
  return `${shaft}M${pair(barb(HEAD_ANGLE))}L${pair(to)}L${pair(barb(-HEAD_ANGLE))}`;
}
