import { type Command, Option } from "commander";
import { Refusal } from "../../core/refusal.ts";
import type { Scene } from "../../core/scene/schema.ts";
import { solve } from "../../core/scene/solve.ts";
import { plural } from "../../core/words.ts";
import { writeCsv } from "../../io/csv.ts";
import {
  type Choice,
  chooseColumns,
  describeSkipped,
  findColumn,
  listColumns,
  numericColumns,
  readTable,
  type Report,
  type Table,
  tableData,
  tablePoints,
} from "../../io/table/index.ts";
import { numberArgument, numberOrAuto } from "../arguments.ts";
import { nameOf, readInput } from "../files.ts";
import { refusalInFlags, warningInFlags } from "../fit-wording.ts";
import { withProgress } from "../progress.ts";
import { addTableFlags, answersFrom, askingByFlags } from "../table-flags.ts";
import { print, printable, tell, warn } from "../terminal.ts";

interface Flags {
  at: string;
  coordinates?: string;
  value?: string;
  method?: string;
  kernel: string;
  epsilon?: number | "auto";
  degree?: number;
  smoothing?: number | "auto";
  order?: number;
  exponent?: number;
  scaleAxes?: boolean;
  duplicates?: "refuse" | "average";
}

function choose(table: Table, flags: Flags): Choice {
  const choice = chooseColumns(table, {
    coordinates: flags.coordinates?.split(",").map((name) => findColumn(table, name)),
    value: flags.value === undefined ? undefined : findColumn(table, flags.value),
  });
  if (choice) return choice;
  const columns = numericColumns(table);
  const reason = `${columns.length} columns hold numbers (${listColumns(table, columns)}). Choose with --coordinates and --value, by name or by place.`;
  throw new Refusal(table.name, reason);
}

function linesOf(name: string, { skipped, notes }: Report): string[] {
  return [...describeSkipped(skipped), ...notes].map((sentence) => `${name}: ${sentence}`);
}

async function fit(path: string, flags: Flags, command: Command): Promise<void> {
  if (path === "-" && flags.at === "-") throw new Refusal("--at", "only one of the two tables can be standard input.");
  const [tableName, pointsName] = [path, flags.at].map(nameOf);
  const [tableBytes, pointsBytes] = [await readInput(path), await readInput(flags.at)];
  const { data, ...tableReport } = askingByFlags("", () => {
    const table = readTable(tableBytes, { name: tableName, answers: answersFrom(command, "") });
    return tableData(table, choose(table, flags));
  });
  const coordinates = data.names.slice(0, -1);
  const { points, ...pointsReport } = askingByFlags("at-", () => {
    const options = { name: pointsName, answers: answersFrom(command, "at-"), fewestColumns: coordinates.length };
    return tablePoints(readTable(pointsBytes, options), coordinates);
  });

  const { kernel, epsilon, degree, smoothing, order, exponent, scaleAxes, duplicates } = flags;
  const scene: Scene = {
    data: { ...data, duplicates },
    method: { name: flags.method, kernel, epsilon, degree, smoothing, order, exponent, scaleAxes },
    probes: points,
  };
  const result = await withProgress((onProgress) => solve(scene, { onProgress })).catch((error: unknown) => {
    throw error instanceof Refusal ? refusalInFlags(error, tableName, pointsName) : error;
  });

  // Remarks wait until now, so that a refusal stands alone.
  tableReport.notes.push(
    `Fitted ${data.names.at(-1)} over ${coordinates.join(", ")} from ${plural(data.values.length, "row")}.`,
  );
  [...linesOf(tableName, tableReport), ...linesOf(pointsName, pointsReport)].forEach(tell);
  result.warnings.map(warningInFlags).forEach(warn);
  const rows = points.map((point, k) => [...point, result.probes.u[k]]);
  print(writeCsv(data.names.map(printable), rows).trimEnd().split("\n"));
}

export function addFit(program: Command): void {
  const command = program
    .command("fit")
    .description("interpolate a table, and print the values at other points as CSV")
    .argument("<TABLE>", "a file with a row for each point, or - for standard input")
    .requiredOption("--at <POINTS>", "a table of points, its columns in the order of the coordinates")
    .option("--coordinates <columns>", "one to three names or places, such as x,y (default: all numbers but the last)")
    .option("--value <column>", "the column to interpolate (default: the last with numbers)")
    .option("--method <name>", "rbf-fd fits each neighbourhood on its own, for large tables (default: one global fit)")
    .option("--kernel <name>", "the kernel", "thin_plate_spline")
    .option("--epsilon <number>", "the shape parameter (default: auto)", numberOrAuto)
    .option("--degree <number>", "of the polynomial part, -1 for none (default: the kernel's own)", numberArgument)
    .option("--smoothing <number>", "above 0, the fit may miss noisy data; or auto (default: 0)", numberOrAuto)
    .option("--order <number>", "for a family of kernels that has an order", numberArgument)
    .option("--exponent <number>", "for a family of kernels that has an exponent", numberArgument)
    .option("--scale-axes", "give all coordinates the same range, as when their units differ")
    .addOption(new Option("--duplicates <action>", "for different values at one place").choices(["refuse", "average"]))
    .action(fit);
  addTableFlags(command, "");
  addTableFlags(command, "at-");
}
