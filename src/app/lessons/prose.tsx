import "./prose.css";
import { memo, type ReactNode } from "react";
import Markdown, { type Components } from "react-markdown";
import remarkMath from "remark-math";
import { Tex } from "../controls/tex.tsx";

// Markdown's own HTML stays text. Images are left out, since one would be a request to another host.

const block: Components = {
  code({ className = "", children }) {
    if (className.includes("math-inline")) return <Tex tex={String(children)} />;
    if (!className.includes("language-math")) return <code>{children}</code>;
    return <Tex tex={String.raw`\displaystyle ${children}`} />;
  },
  pre: ({ children }) => (
    <div className="displayed" tabIndex={0}>
      {children}
    </div>
  ),
  a: ({ href, children }) => (
    <a href={href} target={href?.startsWith("#") ? undefined : "_blank"} rel="noreferrer">
      {children}
    </a>
  ),
  img: ({ alt }) => alt,
};

const inline: Components = { ...block, p: ({ children }) => children };

/** Markdown, with TeX between dollar signs. */
export const Prose = memo(function Prose({ text, isInline }: { text: string; isInline?: boolean }): ReactNode {
  const Frame = isInline ? "span" : "div";
  return (
    <Frame className="prose">
      <Markdown remarkPlugins={[remarkMath]} components={isInline ? inline : block}>
        {text}
      </Markdown>
    </Frame>
  );
});
