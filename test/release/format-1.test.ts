import { expect, test } from "vitest";
import { toPoints } from "../../src/core/geometry/points.ts";
import { fit } from "../../src/core/scene/fit.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import { complete } from "../../src/core/task.ts";
import { fieldValues } from "../../src/core/trial/trial-function.ts";
import { unpackScene } from "../../src/io/link.ts";
import { readScene } from "../../src/io/scene-file.ts";
import { stored, storedFile } from "./format-1.ts";

test.each(stored)(
  "$name opens from its file and its link, and gives the answer that it gave",
  ({ name, value, link }) => {
    const file = storedFile(`${name}.json`);
    const { version: _, ...content } = JSON.parse(String(file));
    const scene = readScene(file);
    expect(scene).toMatchObject(content);
    expect(unpackScene(link.replace("#scene=", ""))).toMatchObject(content);

    const solution = complete(fit(buildModel(scene)));
    const [[computed]] = fieldValues(solution, 1, toPoints(scene.probes, scene.probes[0].length));
    // Defaults may improve, so the digits need not all stay.
    expect(computed / value).toBeCloseTo(1, 2);
    expect(solution.warnings.map(({ code }) => code)).not.toContain("unused-option");
  },
);
