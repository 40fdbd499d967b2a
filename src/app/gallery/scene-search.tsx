import { Button, NativeSelect, TextInput } from "@mantine/core";
import { IconSearch } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { create } from "zustand";
import { plural } from "../../core/words.ts";
import { type Filter, findListings, listings } from "../../gallery/catalog.ts";
import { papers } from "../../gallery/index.ts";
import { sentence } from "../labels.ts";
import { Cards } from "./cards.tsx";

const everything: Filter = { query: "", topic: "", method: "", paper: "" };

/** Outlasts the dialog, so that one can open the finds one after another. */
const useFilter = create<Filter>(() => everything);

const sorted = (names: string[]): string[][] =>
  [...new Set(names)].sort((a, b) => a.localeCompare(b)).map((name) => [name, sentence(name)]);

const menus = {
  topic: sorted(listings.flatMap(({ topics }) => topics)),
  method: sorted(listings.flatMap(({ methods }) => methods)),
  paper: papers.map(({ id, title, citation }) => [id, citation ? `${id}: ${title}` : title]),
};

function FilterMenu({ name }: { name: keyof typeof menus }): ReactNode {
  const filter = useFilter();
  const choices = menus[name].map(([value, label]) => {
    const count = findListings({ ...filter, [name]: value }).length;
    return { value, label: `${label} (${count})`, disabled: count === 0 };
  });
  return (
    <NativeSelect
      size="sm"
      aria-label={`Filter by ${name}`}
      data={[{ value: "", label: `Any ${name}` }, ...choices]}
      value={filter[name]}
      onChange={({ target }) => useFilter.setState({ [name]: target.value })}
    />
  );
}

export function SceneSearch(): ReactNode {
  const filter = useFilter();
  const found = findListings(filter);
  return (
    <>
      <search className="gallery-search">
        <TextInput
          type="search"
          data-autofocus={matchMedia("(pointer: fine)").matches || undefined}
          size="sm"
          aria-label="Search the gallery"
          placeholder="Search: greedy, plate, Ling…"
          leftSection={<IconSearch size={16} />}
          value={filter.query}
          onChange={({ target }) => useFilter.setState({ query: target.value })}
        />
        <FilterMenu name="topic" />
        <FilterMenu name="method" />
        <FilterMenu name="paper" />
      </search>
      <div className="gallery-count">
        <output className="note">
          {found.length < listings.length && `${found.length || "None"} of `}
          {plural(listings.length, "example")}
        </output>
        {Object.values(filter).some(Boolean) && (
          <Button size="compact-xs" variant="default" onClick={() => useFilter.setState(everything)}>
            Show all
          </Button>
        )}
      </div>
      <div key={JSON.stringify(filter)} className="gallery-scroll">
        <Cards listings={found} namesPaper />
      </div>
    </>
  );
}
