import type { StudyTab } from "../study/tab.ts";

export const timeTabs: StudyTab[] = [];
