import { brunner2010 } from "./brunner2010/index.ts";
import { jankowska2018 } from "./jankowska2018/index.ts";
import { karami2019 } from "./karami2019/index.ts";
import { khankham2015 } from "./khankham2015/index.ts";
import { phramrung2019 } from "./phramrung2019/index.ts";
import { rafieayanzadeh2019 } from "./rafieayanzadeh2019/index.ts";
import type { Paper } from "./types.ts";
import { zanjani2023 } from "./zanjani2023/index.ts";

export const memoryPapers: Paper[] = [
  karami2019,
  brunner2010,
  phramrung2019,
  zanjani2023,
  khankham2015,
  rafieayanzadeh2019,
  jankowska2018,
];
