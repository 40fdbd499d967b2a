import { type ReactNode, useLayoutEffect, useRef } from "react";

/** Typesetting more than this would stall the page, and nobody could read it. */
const longest = 4000;

let katex: typeof import("./katex.ts").katex | undefined;

/** A root or a fraction cannot be broken across lines, so one that is too wide is set smaller. */
function shrinkToFit(element: HTMLElement): void {
  element.style.fontSize = "";
  const share = (element.parentElement!.clientWidth - 20) / element.offsetWidth;
  if (element.parentElement!.scrollWidth > element.parentElement!.clientWidth + 2)
    element.style.fontSize = `${Math.max(0.6, Math.min(1, share))}em`;
}

/** KaTeX is fetched when it is first needed. Until then, or if it cannot be had, a formula takes no room. */
export function Tex({ tex }: { tex: string }): ReactNode {
  const target = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const typeset = (): void => {
      const source = tex.length > longest ? String.raw`\dots` : tex;
      if (!target.current) return;
      katex!.render(source, target.current, { throwOnError: false, strict: false });
      shrinkToFit(target.current);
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
