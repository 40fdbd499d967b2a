import { Alert, Button, Group, Modal, NativeSelect, Stack, Table, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { plural } from "../../core/words.ts";
import { sentence } from "../labels.ts";
import { accept, closeImport, type Import, openTable, useImport } from "./open.ts";

const mostColumnsShown = 30;

function Columns({ request, reading: { preview, choice } }: Import): ReactNode {
  if (!preview) return null;
  const { names, numeric, rows } = preview;
  const { coordinates, value } = choice ?? { coordinates: numeric.slice(0, 2), value: undefined };
  const columns = numeric.map((column) => ({ value: String(column), label: names[column] }));
  const choose = (slot: number, picked: string): void => {
    const slots = [coordinates[0], coordinates[1], coordinates[2], value ?? numeric[2]];
    const chosen = (slots as (number | undefined)[]).with(slot, picked === "" ? undefined : Number(picked));
    const choiceMade = { coordinates: chosen.slice(0, 3).filter((column) => column !== undefined), value: chosen[3]! };
    void openTable({ ...request, choice: choiceMade });
  };
  const shown = names.slice(0, mostColumnsShown);
  return (
    <>
      <Table.ScrollContainer minWidth={0} type="native" tabIndex={0}>
        <Table
          striped
          style={{ whiteSpace: "nowrap" }}
          data={{ head: shown, body: rows.map((cells) => shown.map((_, k) => cells[k])) }}
        />
      </Table.ScrollContainer>
      <Group grow>
        {["x", "y", "z"].map((axis, slot) => (
          <NativeSelect
            key={axis}
            label={`Coordinate ${axis}`}
            data={slot === 0 ? columns : [{ value: "", label: "none" }, ...columns]}
            value={String(coordinates[slot] ?? "")}
            onChange={({ target }) => choose(slot, target.value)}
          />
        ))}
        <NativeSelect
          label="Value"
          data={value === undefined ? [{ value: "", label: "choose…" }, ...columns] : columns}
          value={String(value ?? "")}
          onChange={({ target }) => choose(3, target.value)}
        />
      </Group>
    </>
  );
}

export function ImportDialog(): ReactNode {
  const pending = useImport((state) => state.pending);
  if (!pending) return null;
  const { request, reading } = pending;
  const { complaint, data, remarks } = reading;
  const isQuestion = complaint !== undefined && complaint.options.length > 0;
  return (
    <Modal opened size="xl" title={request.name} onClose={closeImport}>
      <Stack gap="sm">
        {complaint && (
          <Alert
            color={isQuestion ? "blue" : "red"}
            title={isQuestion ? "How should this be read?" : "This cannot be used as it is"}
          >
            {sentence(complaint.reason)}
            <Group gap="xs" mt={isQuestion ? "xs" : 0}>
              {complaint.options.map(({ label, answers }) => (
                <Button
                  key={label}
                  size="xs"
                  onClick={() => openTable({ ...request, answers: { ...request.answers, ...answers } })}
                >
                  {label}
                </Button>
              ))}
            </Group>
          </Alert>
        )}
        {!complaint && <Text size="sm">Which columns give the place, and which the value to interpolate?</Text>}
        {(!isQuestion || request.choice) && <Columns {...pending} />}
        {remarks.map((remark) => (
          <Text key={remark} size="sm">
            {remark}
          </Text>
        ))}
        <Group justify="end">
          <Button variant="default" onClick={closeImport}>
            Cancel
          </Button>
          <Button disabled={!data} onClick={() => accept(pending)}>
            {data ? `Use ${plural(data.values.length, "row")}` : "Use"}
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
