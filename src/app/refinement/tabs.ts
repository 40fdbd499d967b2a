import type { StudyTab } from "../study/tab.ts";

export const refinementTabs: StudyTab[] = [];
