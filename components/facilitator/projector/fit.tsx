"use client";

import { type ReactNode, useLayoutEffect, useRef } from "react";

const MIN_SCALE = 0.55;
const STEP = 0.05;

/** Shrinks its text until it fits, since nobody can scroll a projector. */
export function Fit({
  className,
  children,
}: {
  className: string;
  children: ReactNode;
}): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  // After every render, since any may have changed the content.
  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return;
    const shrink = (): void => {
      for (let scale = 1; scale >= MIN_SCALE; scale -= STEP) {
        element.style.fontSize = `${scale}em`;
        if (element.scrollHeight <= element.clientHeight + 1) return;
      }
    };
    shrink();
    const observer = new ResizeObserver(shrink);
    observer.observe(element);
    return () => observer.disconnect();
  });
  return (
    <div ref={box} className={`min-h-0 min-w-0 overflow-hidden ${className}`}>
      {children}
    </div>
  );
}
