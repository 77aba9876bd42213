import { type ReactNode, useMemo } from "react";
import { encode } from "uqr";

/** Black on white in either theme, since some cameras read no other. */
export function QrCode({ link, className }: { link: string; className: string }): ReactNode {
  const { size, path } = useMemo(() => {
    const { size, data } = encode(link, { border: 4 });
    const squares = data.flatMap((row, y) =>
      row.flatMap((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : [])),
    );
    return { size, path: squares.join("") };
  }, [link]);
  return (
    <svg
      role="img"
      aria-label="QR code for joining"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      className={`shrink-0 rounded-[0.3em] bg-white ${className}`}
    >
      <path d={path} fill="black" />
    </svg>
  );
}
