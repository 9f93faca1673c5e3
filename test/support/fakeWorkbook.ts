// A workbook behind the native bridge of officeHost.ts. It does what Microsoft's documentation says that
// Excel does, so it tests our use of office.js. It is no evidence of what Excel itself does.

/**
 * Runs inside the page or the vm, after `installOfficeHost`, so it must not refer to anything outside itself.
 * It leaves `window.fakeWorkbook` for the test. Its only formulas are `=SEQUENCE(n)`, `=1/0`, `=""` and `=a+b`.
 */
export function installFakeWorkbook() {
  const [INSTANTIATE, QUERY, METHOD, SET, TRACE] = [1, 2, 3, 4, 5];
  const [GLOBAL_PATH, PROPERTY_PATH, REFERENCE_PATH] = [1, 4, 6];
  const [SELECTION_EVENT, RICH_EVENT, EVENT_CATEGORY, CHANGED] = [2, 33, 65536, 10];
  const MAX_PAYLOAD_BYTES = 5_000_000;
  const MAX_ROWS = 1_048_576;
  const host = (window as any).excelHost;
  const comArray = (items) => ({ toArray: () => items });
  const fail = (Code) => {
    throw { Code, Message: `The fake workbook refuses: ${Code}.` };
  };
  const sameName = (first, second) => first.toLowerCase() === second.toLowerCase();

  const book: any = {
    reset(sheetNames = ["Sheet1"]) {
      book.sheets = sheetNames.map((name) => ({ name, cells: new Map(), spills: [], names: {} }));
      book.selection = [{ sheet: sheetNames[0], row: 0, column: 0, rowCount: 1, columnCount: 1 }];
      Object.assign(book, { names: {}, isEditing: false, writtenCellCount: 0, writeCount: 0 });
    },
    sheet: (name) => book.sheets.find((sheet) => sameName(sheet.name, name)),
    /** Null selects a chart. */
    select(areas) {
      book.selection = areas;
      setTimeout(() => host.eventHandlers[SELECTION_EVENT]?.(SELECTION_EVENT, comArray([])));
    },
    /** Office's theme, as `{ bodyBackgroundColor: 0xrrggbb }`. An old Excel has none. */
    theme: undefined,
  };
  book.reset();
  (window as any).fakeWorkbook = book;
  (window as any).external.GetContext().GetOfficeThemeInfo = () =>
    JSON.stringify(book.theme ?? fail("NoTheme"));

  function announceChange() {
    const message = JSON.stringify({ address: "A1", worksheetId: "sheet" });
    const entry = [EVENT_CATEGORY, CHANGED, "Workbook", message, "", false];
    setTimeout(() => host.eventHandlers[RICH_EVENT](RICH_EVENT, comArray([entry])));
  }

  function cellAt(sheet, row, column) {
    const key = column * MAX_ROWS + row;
    if (!sheet.cells.has(key))
      sheet.cells.set(key, { row, column, value: "", type: "Empty", format: "General" });
    return sheet.cells.get(key);
  }

  /** What Excel makes of an entry: the same as if it were typed. */
  function interpret(entry, format) {
    if (typeof entry !== "string")
      return { value: entry, type: typeof entry === "number" ? "Double" : "Boolean" };
    if (entry === "") return { value: "", type: "Empty" };
    if (entry.startsWith("'") || format === "@") return { value: entry.replace(/^'/, ""), type: "String" };
    if (entry === '=""') return { value: "", type: "String", formula: entry };
    if (entry === "=1/0") return { value: "#DIV/0!", type: "Error", formula: entry };
    if (/^[=+-]/.test(entry)) {
      const sum = entry.match(/^=(\d+)\+(\d+)$/);
      return { value: sum ? Number(sum[1]) + Number(sum[2]) : 1, type: "Double", formula: entry };
    }
    if (entry.startsWith("#")) return { value: entry, type: "Error" };
    if (/^(true|false)$/i.test(entry)) return { value: /true/i.test(entry), type: "Boolean" };
    const number = /^\d+-\d+-\d+$/.test(entry) ? Date.parse(entry) / 864e5 + 25569 : Number(entry);
    return Number.isNaN(number) ? { value: entry, type: "String" } : { value: number, type: "Double" };
  }

  function enter(sheet, cell, entry) {
    book.writtenCellCount++;
    Object.assign(cell, { formula: undefined }, interpret(entry, cell.format));
    const rowCount = Number(cell.formula?.match(/^=SEQUENCE\((\d+)\)$/)?.[1] ?? 0);
    if (rowCount > 0)
      sheet.spills.push({ sheet: sheet.name, row: cell.row, column: cell.column, rowCount, columnCount: 1 });
    for (let down = 1; down < rowCount; down++)
      Object.assign(cellAt(sheet, cell.row + down, cell.column), { value: down + 1, type: "Double" });
  }

  // The object model. Each member is a function, named as on the wire.
  function range({ sheet: sheetName, row, column, rowCount, columnCount }) {
    const sheet = book.sheet(sheetName);
    const eachCell = (work) =>
      rowCount === MAX_ROWS
        ? null
        : Array.from({ length: rowCount }, (_, down) =>
            Array.from({ length: columnCount }, (_, across) =>
              work(cellAt(sheet, row + down, column + across), down, across),
            ),
          );
    const setter = (set) => (rows) => {
      if (sheet.isProtected) fail("AccessDenied");
      if (rows.length !== rowCount || rows[0].length !== columnCount) fail("InvalidArgument");
      eachCell((cell, down, across) => rows[down][across] !== null && set(cell, rows[down][across]));
      book.writeCount++;
      announceChange();
    };
    const spill = () =>
      sheet.spills.find(
        (area) => area.column === column && row >= area.row && row < area.row + area.rowCount,
      );
    return {
      RowIndex: () => row,
      ColumnIndex: () => column,
      RowCount: () => rowCount,
      ColumnCount: () => columnCount,
      Worksheet: () => worksheet(sheet),
      RowHidden() {
        const hiddenCount = (sheet.hiddenRows ?? []).filter(
          (each) => each >= row && each < row + rowCount,
        ).length;
        return hiddenCount === rowCount || (hiddenCount === 0 ? false : null);
      },
      Values: () => eachCell((cell) => cell.value),
      ValueTypes: () => eachCell((cell) => cell.type),
      Formulas: () => eachCell((cell) => cell.formula ?? cell.value),
      NumberFormat: () => eachCell((cell) => cell.format),
      setFormulas: setter((cell, entry) => enter(sheet, cell, entry)),
      setNumberFormat: setter((cell, format) => (cell.format = format)),
      GetSpillingToRangeOrNullObject: () => (spill()?.row === row ? range(spill()) : null),
      GetSpillParentOrNullObject: () => (spill()?.row < row ? range({ ...spill(), rowCount: 1 }) : null),
      Select: () => book.select([{ sheet: sheet.name, row, column, rowCount, columnCount }]),
    };
  }

  function usedRange(sheet, valuesOnly) {
    const cells = [...sheet.cells.values()].filter(
      ({ type, format }) => type !== "Empty" || (!valuesOnly && format !== "General"),
    );
    if (cells.length === 0) return null;
    const extreme = (pick, key) => cells.reduce((best, cell) => pick(best, cell[key]), cells[0][key]);
    const [row, column] = [extreme(Math.min, "row"), extreme(Math.min, "column")];
    const size = {
      rowCount: extreme(Math.max, "row") - row + 1,
      columnCount: extreme(Math.max, "column") - column + 1,
    };
    return range({ sheet: sheet.name, row, column, ...size });
  }

  /** A name stands for an area, or for a constant. */
  const names = (definitions) => ({
    GetItemOrNullObject(name) {
      const target = definitions[Object.keys(definitions).find((each) => sameName(each, name)) ?? ""];
      if (target === undefined) return null;
      return {
        Type: () => (target.sheet ? "Range" : "Double"),
        GetRangeOrNullObject: () => (target.sheet ? range(target) : null),
      };
    },
  });

  const worksheet = (sheet) => ({
    Name: () => sheet.name,
    Visibility: () => (sheet.isHidden ? "Hidden" : "Visible"),
    Protection: () => ({ Protected: () => Boolean(sheet.isProtected) }),
    Names: () => names(sheet.names),
    Activate: () => undefined,
    GetUsedRangeOrNullObject: (valuesOnly) => usedRange(sheet, valuesOnly),
    GetRangeByIndexes: (row, column, rowCount, columnCount) =>
      range({ sheet: sheet.name, row, column, rowCount, columnCount }),
  });

  const selection = () => book.selection ?? fail("InvalidSelection");
  const workbook = {
    Names: () => names(book.names),
    GetSelectedRanges: () => ({ Areas: () => ({ items: selection().map(range) }) }),
    GetActiveCell: () => range({ ...selection().at(-1), rowCount: 1, columnCount: 1 }),
    Worksheets: () => ({
      items: book.sheets.map(worksheet),
      GetItem: (name) => worksheet(book.sheet(name) ?? fail("ItemNotFound")),
      GetItemOrNullObject: (name) => (book.sheet(name) ? worksheet(book.sheet(name)) : null),
    }),
  };

  // A range outlives its request only by such a reference.
  const referencedRanges = [];

  /** Undefined for the parts of Excel that the bridge plays by itself. */
  function resolve(paths, id) {
    const { ObjectPathType, ParentObjectPathId, Name, ArgumentInfo } = paths[id];
    if (ObjectPathType === GLOBAL_PATH) return workbook;
    if (ObjectPathType === REFERENCE_PATH) return referencedRanges[Number(Name) - 1];
    const parent = ParentObjectPathId && resolve(paths, ParentObjectPathId);
    if (parent === null) return null;
    if (!parent || (parent === workbook && !(Name in workbook))) return undefined;
    return parent[Name || "GetItem"](...(ObjectPathType === PROPERTY_PATH ? [] : ArgumentInfo.Arguments));
  }

  function query(object, properties) {
    if (object === null) return null;
    if (object.items)
      return {
        _Items: object.items.map((item) =>
          query(
            item,
            properties.map((each) => each.replace(/^items\//i, "")),
          ),
        ),
      };
    const entries = properties.map((property) => {
      const [first, ...rest] = property.split("/");
      const name = first[0].toUpperCase() + first.slice(1);
      return [name, rest.length > 0 ? query(object[name](), [rest.join("/")]) : object[name]()];
    });
    return Object.fromEntries(entries);
  }

  function perform(object, { ActionType, Name, QueryInfo, ArgumentInfo }) {
    if (ActionType === INSTANTIATE)
      return object && (object.RowIndex ? { _ReferenceId: String(referencedRanges.push(object)) } : {});
    if (ActionType === QUERY) return query(object, QueryInfo.Select);
    if (ActionType === SET) return void object[`set${Name}`](...ArgumentInfo.Arguments);
    // Methods with an underscore are office.js's own bookkeeping.
    if (ActionType === METHOD && !Name.startsWith("_")) object[Name](...ArgumentInfo.Arguments);
  }

  const byteCount = (value) => unescape(encodeURIComponent(JSON.stringify(value))).length;

  host.answerRequest = (request, answerPlainly) => {
    try {
      if (byteCount(request) > MAX_PAYLOAD_BYTES) fail("RequestPayloadSizeLimitExceeded");
      const others = [];
      const results = request.Actions.flatMap((action) => {
        const object = action.ObjectPathId ? resolve(request.ObjectPaths, action.ObjectPathId) : undefined;
        if (object === undefined || object === workbook) return (others.push(action), []);
        if (book.isEditing) fail("InvalidOperationInCellEditMode");
        const Value = perform(object, action);
        return Value === undefined ? [] : [{ ActionId: action.Id, Value }];
      });
      if (byteCount(results) > MAX_PAYLOAD_BYTES) fail("ResponsePayloadSizeLimitExceeded");
      const plain = answerPlainly({ ...request, Actions: others });
      // Office.js attaches an event handler only once Excel says that it has passed that point in the request.
      const TraceIds = others.filter(({ ActionType }) => ActionType === TRACE).map(({ Id }) => Id);
      const traces = TraceIds.map((ActionId) => ({ ActionId, Value: null }));
      return plain.Error ? plain : { Results: [...results, ...plain.Results, ...traces], TraceIds };
    } catch (thrown: any) {
      return { Error: thrown.Code ? thrown : { Code: "GeneralException", Message: String(thrown) } };
    }
  };
}
