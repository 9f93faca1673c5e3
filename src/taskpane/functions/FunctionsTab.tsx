import { Accordion, Field, Input } from "@fluentui/react-components";
import { SearchRegular } from "@fluentui/react-icons/svg/search";
import { type ReactElement, useState } from "react";
import { type DtFunction, NAMESPACE } from "../../functions/declaration";
import { Disclosure } from "../shared/Disclosure";
import { Hint, Section, Stack } from "../shared/layout";
import { countOf } from "../shared/messages";
import { FunctionDetails } from "./FunctionDetails";
import { searchFunctions } from "./searchFunctions";

function FunctionList({
  title,
  functions,
}: {
  title: string;
  functions: readonly DtFunction[];
}): ReactElement {
  return (
    <Section title={title}>
      <Accordion multiple collapsible>
        {functions.map((dtFunction) => (
          <Disclosure
            key={dtFunction.name}
            value={dtFunction.name}
            title={`${NAMESPACE}.${dtFunction.name}`}
            summary={dtFunction.description}
          >
            <FunctionDetails dtFunction={dtFunction} />
          </Disclosure>
        ))}
      </Accordion>
    </Section>
  );
}

export function FunctionsTab(): ReactElement {
  const [query, setQuery] = useState("");
  const found = searchFunctions(query);
  const isSearching = query.trim() !== "";
  const categories = isSearching ? [] : [...new Set(found.map(({ category }) => category))];
  const tally =
    found.length === 0
      ? "No function matches. Try fewer words, or the Excel function that you would use."
      : `${countOf(found.length, "function")}${isSearching ? " found" : ""}. Open one for examples that you can insert.`;
  return (
    <Stack gapPx={16}>
      <Stack gapPx={6}>
        <Field label="Search the functions">
          <Input
            type="search"
            contentBefore={<SearchRegular />}
            placeholder="holidays, time zone, EDATE…"
            value={query}
            onChange={(_, { value }) => setQuery(value)}
          />
        </Field>
        <div role="status">
          <Hint>{tally}</Hint>
        </div>
      </Stack>
      {isSearching && found.length > 0 && <FunctionList title="Best matches first" functions={found} />}
      {categories.map((title) => (
        <FunctionList
          key={title}
          title={title}
          functions={found.filter(({ category }) => category === title)}
        />
      ))}
    </Stack>
  );
}
