import { Tooltip } from "@mantine/core";
import { type ReactNode, useEffect, useId, useState } from "react";
import { explanationOf } from "./glossary.ts";

interface Tip {
  element: Element;
  text: string;
}

const named = "[data-term], label, input, select, textarea, button, summary, h2, dt, th";
const hoverMs = 450;

/** A label and its control are explained alike. */
function tipAt(target: EventTarget | null, isFocused: boolean): Tip | undefined {
  const element = target instanceof Element ? target.closest(named) : null;
  if (!element) return undefined;
  const control = (element instanceof HTMLLabelElement && element.control) || element;
  const label = (control as HTMLInputElement).labels?.[0] ?? (control.matches("select, textarea") ? null : control);
  const term =
    explanationOf(control.closest("[data-term]")?.getAttribute("data-term")) ??
    explanationOf(control instanceof HTMLSelectElement ? control.selectedOptions[0]?.text : undefined) ??
    explanationOf(control.getAttribute("aria-label")) ??
    explanationOf(label?.textContent);
  // The browser shows a title to the pointer, but never to the keyboard.
  const title = control.closest("[title]")?.getAttribute("title");
  const text = isFocused ? title || term : element.closest("[title]") ? undefined : title || term;
  // A segmented control hides its radio buttons behind their labels.
  return text ? { element: element.matches("[type=radio]") && label ? label : element, text } : undefined;
}

function watch(show: (tip?: Tip) => void): () => void {
  const controller = new AbortController();
  const on = <Name extends keyof WindowEventMap>(name: Name, listener: (event: WindowEventMap[Name]) => void): void =>
    addEventListener(name, listener, { capture: true, passive: true, signal: controller.signal });
  let timer: ReturnType<typeof setTimeout> | undefined;
  function showAfter(milliseconds: number, find: () => Tip | undefined): void {
    hide();
    timer = setTimeout(() => show(find()), milliseconds);
  }
  function hide(): void {
    clearTimeout(timer);
    show(undefined);
  }
  on("pointerover", ({ target, buttons, pointerType }) => {
    if (pointerType !== "touch" && buttons === 0) showAfter(hoverMs, () => tipAt(target, false));
  });
  on("pointerout", ({ pointerType }) => pointerType !== "touch" && hide());
  on("pointerup", ({ target, pointerType }) => {
    const isWord = (target as Element).closest?.(".term, h2, dt, th, label:not(.mantine-SegmentedControl-label)");
    if (pointerType === "touch" && isWord) showAfter(0, () => tipAt(target, true));
  });
  on("keyup", ({ key }) => key === "Tab" && showAfter(0, () => tipAt(document.activeElement, true)));
  for (const name of ["pointerdown", "keydown", "input", "scroll", "resize"] as const) on(name, hide);
  return () => {
    hide();
    controller.abort();
  };
}

/** The one tooltip that explains whichever term is pointed at, tapped, or reached with Tab. */
export function TermTips(): ReactNode {
  const [tip, setTip] = useState<Tip>();
  const id = useId();
  useEffect(() => watch(setTip), []);
  useEffect(() => {
    if (!tip) return undefined;
    const before = tip.element.getAttribute("aria-describedby") ?? "";
    tip.element.setAttribute("aria-describedby", `${before} ${id}`);
    return () => tip.element.setAttribute("aria-describedby", before);
  }, [tip, id]);
  if (!tip?.element.isConnected) return null;
  const { left, top, width, height } = tip.element.getBoundingClientRect();
  return (
    <aside className="term-tips" aria-label="Explanation">
      <Tooltip
        opened
        multiline
        maw="min(22rem, 94vw)"
        withinPortal={false}
        floatingStrategy="fixed"
        label={<span id={id}>{tip.text}</span>}
      >
        <div style={{ position: "fixed", left, top, width, height }} />
      </Tooltip>
    </aside>
  );
}
