import { cpus } from "node:os";
import { browser } from "./groups/browser.ts";
import { dense } from "./groups/dense.ts";
import { greedy } from "./groups/greedy.ts";
import { interpolation } from "./groups/interpolation.ts";
import { layers } from "./groups/layers.ts";
import { local } from "./groups/local.ts";
import { player } from "./groups/player.ts";
import { precision } from "./groups/precision.ts";
import { sweep } from "./groups/sweep.ts";
import { time } from "./groups/time.ts";
import { describe, type Group, heading, isMissed } from "./target.ts";

/** A new group is one file in groups/ and one entry here. */
const groups: Record<string, Group> = {
  dense,
  interpolation,
  greedy,
  local,
  time,
  layers,
  precision,
  sweep,
  browser,
  player,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(groups, name));
if (unknown !== undefined) {
  console.error(`There is no group "${unknown}". The groups are ${Object.keys(groups).join(", ")}.`);
  process.exit(2);
}

console.log(`${cpus()[0]?.model}, Node ${process.versions.node}. Medians; the ratio is the peer's time over ours.\n`);
console.log(heading);
for (const name of asked.length > 0 ? asked : Object.keys(groups)) {
  for await (const target of groups[name]()) {
    console.log(describe(target));
    if (isMissed(target)) process.exitCode = 1;
  }
}
