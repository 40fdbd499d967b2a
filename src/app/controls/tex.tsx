import { type ReactNode, useLayoutEffect, useRef } from "react";

/** Typesetting more than this would stall the page, and nobody could read it. */
const longest = 4000;

let katex: typeof import("./katex.ts").katex | undefined;

/** KaTeX is fetched when it is first needed. Until then, or if it cannot be had, a formula takes no room. */
export function Tex({ tex }: { tex: string }): ReactNode {
  const target = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const typeset = (): void => {
      const source = tex.length > longest ? String.raw`\dots` : tex;
      if (target.current) katex?.render(source, target.current, { throwOnError: false, strict: false });
    };
    if (katex) return typeset();
    import("./katex.ts").then(
      (loaded) => {
        katex = loaded.katex;
        typeset();
      },
      () => undefined,
    );
  }, [tex]);
  return <span ref={target} className="tex" />;
}
