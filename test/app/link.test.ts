import { deflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { examples } from "../../src/app/examples.ts";
import { packScene, unpackScene } from "../../src/io/link.ts";

const packedByZlib = (content: unknown) => deflateRawSync(JSON.stringify(content)).toString("base64url");

test("a scene comes back from its link, which is plain deflate in base64url", () => {
  for (const scene of [...examples, { title: "Δu — größer 🙂".repeat(5000) }]) {
    expect(packScene(scene)).toMatch(/^[\w-]+$/);
    expect(unpackScene(packScene(scene))).toEqual(scene);
    expect(unpackScene(packedByZlib(scene))).toEqual(scene);
  }
});

test("a link that is cut anywhere in its content is refused", () => {
  const payload = packScene(examples[0]);
  for (let length = 0; length < payload.length - 3; length++)
    expect(() => unpackScene(payload.slice(0, length))).toThrow(/damaged/);
});

test("a link may not unpack to over 5 MB, or to something other than a scene", () => {
  const large = { title: "a".repeat(5e6) };
  expect(() => unpackScene(packedByZlib(large))).toThrow(/5 MB/);
  expect(() => packScene(large)).toThrow(/5 MB/);
  expect(() => unpackScene(packedByZlib({ nodse: 1 }))).toThrow(/unknown key/);
});
