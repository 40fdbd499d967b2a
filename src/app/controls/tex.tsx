import katex from "katex";
import { type ReactNode, useLayoutEffect, useRef } from "react";

/** Typesetting more than this would stall the page, and nobody could read it. */
const longest = 4000;

export function Tex({ tex }: { tex: string }): ReactNode {
  const target = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    katex.render(tex.length > longest ? String.raw`\dots` : tex, target.current!, {
      throwOnError: false,
      strict: false,
    });
  }, [tex]);
  return <span ref={target} className="tex" />;
}
