import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate } from "../../src/core/expression/evaluate.ts";
import { orderedFunctions, unaryFunctions } from "../../src/core/expression/operations.ts";
import { readExpression } from "../../src/core/expression/read.ts";
import { anything, buildScope } from "../../src/core/scene/build-scope.ts";
import { parseScene } from "../../src/core/scene/parse-scene.ts";
import { decode } from "../../src/io/decode.ts";
import { checksumOf } from "../../src/io/link-text.ts";
import { packScene, unpackScene } from "../../src/io/link.ts";
import { readScene } from "../../src/io/scene-file.ts";
import { chooseColumns, readTable, tableData } from "../../src/io/table/index.ts";
import { awkwardNames, damaged, storedScenes } from "./damaged-scenes.ts";
import { outcomeOf, unlessRefused } from "./outcome.ts";

/** `text` with a few stretches cut out or replaced by some of `pieces`. */
const edited = (text, pieces) =>
  fc
    .array(
      fc.tuple(
        fc.nat(text.length),
        fc.nat(3),
        fc.oneof(fc.constantFrom("", ...pieces), fc.string({ unit: "binary", maxLength: 1 })),
      ),
      { minLength: 1, maxLength: 3 },
    )
    .map((edits) => edits.reduce((sum, [at, cut, piece]) => sum.slice(0, at) + piece + sum.slice(at + cut), text));

const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom("x", "y", "t", "r", "theta", "0", "2", "-1", "0.5", "1e308", "1e-320", "1e15", "pi", "constructor"),
    fc
      .tuple(tie("formula"), fc.constantFrom(..."+-*/^< ", " and "), tie("formula"))
      .map((parts) => `(${parts.join("")})`),
    fc
      .tuple(fc.constantFrom(...Object.keys(unaryFunctions), "dx", "lap"), tie("formula"))
      .map(([name, inner]) => `${name}(${inner})`),
    fc
      .tuple(
        fc.constantFrom(...Object.keys(orderedFunctions), "atan2", "max", "mod", "caputo", "at"),
        tie("formula"),
        tie("formula"),
      )
      .map(([name, first, second]) => `${name}(${first}, ${second})`),
  ),
}));

const table = 'Heights\nid;x;y;"h (m)"\n1;0;0;10,5\n2;1;0;1.212,5\n3;0;1;-14\n4;0,5;0,5;NA\n5;1;1;1e-3\n';

/**
 * Every reader gives a result or a clear refusal. Each is tried `runs` times, and whole solves of `scenes` `solves`
 * times. A test also fails if too few inputs get through, since it would then try only the first check.
 */
export function checkReaders({ seed, runs, solves, scenes, patienceMs }) {
  const expectSomeAccepted = (inputs, isAccepted, numRuns = runs) => {
    let accepted = 0;
    fc.assert(
      fc.property(inputs, (input) => void (isAccepted(input) && accepted++)),
      { seed, numRuns, endOnFailure: true },
    );
    expect(accepted).toBeGreaterThan(numRuns / 50);
  };

  test("any formula is evaluated or refused", () => {
    const scope = buildScope({ domain: { type: "ball", center: [0, 0], radius: 1 }, parameters: { constructor: 2 } });
    const points = { count: 3, axes: [Float64Array.of(0, -1, 1e9), Float64Array.of(0, 0.5, 1e-9)] };
    const texts = fc.oneof(
      formula,
      formula.chain((text) => edited(text, [..."()[],'²=_.e", ...awkwardNames])),
    );
    expectSomeAccepted(texts, (text) => {
      const read = () => readExpression({ key: "target", text }, { scope, allowed: anything });
      return unlessRefused(() => evaluate(read(), { ...points, time: 0, unknown: () => points.axes[0] }));
    });
  });

  test("any scene is solved or refused", () => {
    expectSomeAccepted(damaged(scenes), (scene) => outcomeOf(scene, patienceMs) === "solved", solves);
    expect(Object.keys(Object.prototype)).toEqual([]);
  });

  test("a damaged scene file is read as JSON reads it, or refused", () => {
    const texts = fc
      .constantFrom(...storedScenes)
      .chain((scene) => edited(JSON.stringify(scene, null, 1), [...'{}[],:"\\ 0-e', "1e999"]));
    expectSomeAccepted(texts, (text) => {
      const scene = unlessRefused(() => readScene(text));
      expect(scene).toEqual(scene && parseScene(JSON.parse(decode(text, "scene").text)));
      return scene;
    });
  });

  test("a damaged link is refused, or with no check may give another scene", () => {
    const payload = packScene(storedScenes[0]);
    expectSomeAccepted(edited(payload, [..."Aa0-_=%+/ ."]), (text) => {
      unlessRefused(() => unpackScene(text));
      const scene = unlessRefused(() => unpackScene(text, checksumOf(payload)));
      expect(scene).toEqual(text === payload ? storedScenes[0] : undefined);
      return text !== payload;
    });
  });

  test("a damaged table is read as finite numbers, or refused", () => {
    const texts = edited(table, [...';,.\t\n\r"-e# ', "\0", "1e999", "NaN", "sep=", ...awkwardNames]);
    const files = fc.tuple(texts, fc.constantFrom("utf8", "utf16le", "latin1"), fc.nat(2));
    expectSomeAccepted(files, ([text, encoding, cut]) => {
      const found = unlessRefused(() => {
        const read = readTable(Buffer.from(text, encoding).subarray(0, cut === 1 ? -1 : undefined));
        return tableData(read, chooseColumns(read) ?? { coordinates: [0], value: 1 });
      });
      expect(found && parseScene({ data: found.data }).data).toEqual(found?.data);
      return found;
    });
  });
}
