import { create } from "zustand";

/** The label of the open tab, and whether the card covers the other pictures. */
export const useStudyCard = create<{ open?: string; isEnlarged: boolean }>(() => ({ isEnlarged: false }));
