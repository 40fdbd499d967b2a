import fc from "fast-check";
import { expect, test } from "vitest";
import { Refusal } from "../../src/core/refusal.ts";
import { writeCsv } from "../../src/io/csv.ts";
import { chooseColumns, Question, readTable, tableData, tablePoints } from "../../src/io/table/index.ts";

function read(input, answers) {
  const table = readTable(input, { answers });
  const { data, skipped } = tableData(table, chooseColumns(table));
  return { ...data, skipped, rows: data.points.map((point, k) => [...point, data.values[k]]) };
}

function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

const clean = "x,y,z\n0.5,-2,1200\n3,4.25,7\n";
const rows = [
  [0.5, -2, 1200],
  [3, 4.25, 7],
];

test.each(
  Object.entries({
    "a byte-order mark": Buffer.from(`\ufeff${clean}`),
    "UTF-16 with a mark": Buffer.from(`\ufeff${clean}`, "utf16le"),
    "big-endian UTF-16 with none": Buffer.from(clean, "utf16le").swap16(),
    "a dash in a code page": Buffer.from(clean.replace("-", "\x96"), "latin1"),
    "a sep line": "sep=;\nx;y;z\n0,5;-2;1.200,0\n3;4,25;7",
    "titles, units and totals": "Survey 2024,,\n\nx,y,z\nm,m,m\n0.5,-2,1200\n,,\n3,4.25,7\nTotal,2.25,1207",
    "Fortran exponents": " 5.0D-01 -2.0d0 0.12+004\n 3. 4.25E+00 7",
    "R's short header": '"x" "y" "z"\n"1" 0.5 -2 1200\n"2" 3 4.25 7',
    "an index from pandas": ",x,y,z\n0,0.5,-2,1200\n1,3,4.25,7",
    "quoted text over two lines": 'x,y,note,z\n0.5,-2,"a,\nb","1,200"\n3,4.25,c,7',
    comments: "# x y z\n0.5 −2 1200 # first\n3 4.25 7",
    "a NUL in a text cell": "x,y,z,note\n0.5,-2,1200,a\0\n3,4.25,7,b",
  }),
)("reads a table with %s", (_, input) => {
  expect(read(input).rows).toEqual(rows);
});

test("reports skipped rows by line", () => {
  const { lines, skipped } = read("# note\nx,y\n5,NA\n\n2,3\n7,4");
  expect(lines).toEqual([5, 6]);
  expect(skipped).toEqual([
    { line: 1, reason: "a comment" },
    { line: 3, reason: 'no value for "y"' },
  ]);
});

test("reads names in a code page, or in UTF-8 with a stray byte", () => {
  expect(read(Buffer.from("x,\xe2\n5,2", "latin1"), { encoding: "windows-1251" }).names).toEqual(["x", "в"]);
  expect(read(Buffer.from("x,\xc3\xb6,n\n5,2,\xff", "latin1")).names).toEqual(["x", "ö"]);
});

test.each([
  [
    "x\ty\n5\t1,234",
    [
      [5, 1234],
      [5, 1.234],
    ],
  ],
  [
    "x;y\n5;1.234",
    [
      [5, 1.234],
      [5, 1234],
    ],
  ],
  [
    "1,7,5\n2,3,5\n3,9,1\n4,2,2\n5,8,8",
    [
      [7, 5],
      [1, 7, 5],
    ],
  ],
  ["x,y\n5,2o\n7,3\n9,4", [[7, 3]]],
  ["x,y\n5,2,5\n7,3\n9,4", [[7, 3]]],
])("asks about %j, and each answer settles it", (text, firstRows) => {
  const question = thrownBy(() => read(text));
  expect(question).toBeInstanceOf(Question);
  expect(question.options.map(({ answers }) => read(text, answers).rows[0])).toEqual(firstRows);
});

test("a header tells one column with decimal commas from two columns", () => {
  const points = (text) => tablePoints(readTable(text, { fewestColumns: 1 }), ["x"]).points;
  expect(points("x\n0,5\n7,25")).toEqual([[0.5], [7.25]]);
  expect(points("x,y\n0,5\n7,25")).toEqual([[0], [7]]);
  expect(() => points("0,5\n7,25")).toThrow(Question);
});

test.each([
  [/workbook/, Buffer.from("PK\x03\x04")],
  [/binary/, Uint8Array.from({ length: 512 }, (_, k) => k)],
  [/empty/, " \n"],
  [/second table/, "x,y\n5,2\na,b\n3,4"],
  [/3 names.*6 cells/, "x,y,z\n1,5,2,5,3,5"],
  [/limit is 50 MB/, new Uint8Array(50e6 + 1)],
  [/600,000 rows/, "1,2\n".repeat(600_000)],
])("refuses with %s", (message, input) => {
  expect(() => read(input)).toThrow(message);
});

test("any dialect gives the same numbers back, or a question that leads to them", () => {
  const number = fc
    .oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer({ min: -1e6, max: 1e6 }).map((k) => k / 1000),
    )
    .map((x) => x + 0);
  const dialect = fc.record({
    marks: fc.constantFrom([",", "."], [";", ","], [";", "."], ["\t", ","], ["\t", "."], ["  ", "."], [" ", ","]),
    ending: fc.constantFrom("\n", "\r\n", "\r", "\n\n"),
    encoding: fc.constantFrom("utf8", "utf16le"),
    title: fc.constantFrom([], ["Heights"], ["# run 7"]),
    quote: fc.constantFrom("", '"'),
  });
  const property = fc.property(
    fc.array(fc.tuple(number, number, number), { minLength: 1 }),
    dialect,
    (numbers, style) => {
      const [delimiter, mark] = style.marks;
      const spell = (cell) => style.quote + String(cell).replace(".", mark) + style.quote;
      const lines = [["x", "y", "z"], ...numbers].map((row) => row.map(spell).join(delimiter));
      const bytes = Buffer.from([...style.title, ...lines].join(style.ending), style.encoding);
      const isAsked = thrownBy(() => read(bytes)) instanceof Question;
      expect(read(bytes, isAsked ? { decimal: mark === "." ? "point" : "comma" } : {}).rows).toEqual(numbers);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("any text is read as finite numbers or refused", () => {
  const piece = fc.constantFrom(
    "1",
    "25",
    "0.5",
    ",",
    ",",
    ";",
    "\t",
    " ",
    "\n",
    "\n",
    '"',
    "x",
    "#",
    "NA",
    "-",
    "e999",
  );
  const property = fc.property(fc.array(piece, { maxLength: 40, size: "max" }), (pieces) => {
    const error = thrownBy(() => {
      const table = readTable(pieces.join(""));
      const { data } = tableData(table, chooseColumns(table) ?? { coordinates: [0], value: 1 });
      if (![...data.points.flat(), ...data.values].every(Number.isFinite)) throw new Error("not finite");
    });
    expect(error === undefined || error instanceof Refusal, error?.stack).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("CSV keeps every digit, and formulas as text", () => {
  expect(writeCsv(["=1+1", "a,b"], [[-0.1 - 0.2, 1e-300]])).toBe(`"'=1+1","a,b"\n-0.30000000000000004,1e-300\n`);
});

test("says that a named column is empty, since another then becomes the value", () => {
  expect(readTable("x,y,z\n0.5,2,\n1.5,3,\n2.5,7,\n").notes).toEqual(['No row has a value for "z".']);
});
