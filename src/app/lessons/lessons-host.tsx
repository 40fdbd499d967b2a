import type { ReactNode } from "react";

export function LessonsButton(): ReactNode {
  return null;
}

export function LessonsHost(): ReactNode {
  return null;
}
