import { checkFigures } from "./check-figures.ts";

checkFigures({ slow: false });
