import { create } from "zustand";
import { useEditor } from "../canvas/board.ts";

/** Whether a slider or something on the canvas is being held, by pointer or by keyboard. */
export const useDragging = create<{ isDragging: boolean }>(() => ({ isDragging: false }));

export function watchDragging(): void {
  let holdsSlider = false;
  const update = (): void => {
    const isDragging = holdsSlider || useEditor.getState().frozen !== undefined;
    if (isDragging !== useDragging.getState().isDragging) useDragging.setState({ isDragging });
  };
  const hold = ({ target }: Event): void => {
    holdsSlider = target instanceof HTMLInputElement && target.type === "range";
    update();
  };
  const letGo = (): void => {
    holdsSlider = false;
    update();
  };
  for (const name of ["pointerdown", "keydown"]) addEventListener(name, hold, true);
  for (const name of ["pointerup", "pointercancel", "keyup", "blur"]) addEventListener(name, letGo);
  useEditor.subscribe(update);
}
