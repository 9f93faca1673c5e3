import { showCell } from "../../src/cells/show";
import { evaluateFormula } from "../../src/explain/formula/evaluate";
import { Unknown } from "../../src/explain/formula/operand";
import { callsDt } from "../../src/explain/formula/parse";
import { formulaProblems } from "../../src/explain/formula/problems";
import { NA } from "../support/cases";
import { contextOf } from "./workbook";

const CELLS = {
  A1: [["2024-01-31"], ["2024-03-31"]],
  B1: [[1], [2]],
  C1: NA,
  D1: [[1.5], [1.125], [true]],
  "'Bob''s plan'!A1": [["2023-01-31"], ["2023-02-28"], ["2023-03-31"]],
};
const SETUP = { names: { Start: "A1", Starts: "A1:A1048576" }, spills: ["B1:B2"] };

async function shown(formula, context = contextOf(CELLS, SETUP)) {
  const { value } = await evaluateFormula(formula, context);
  if (value instanceof Unknown) return `${value.source} is ${value.what}`;
  return value.map((row) => row.map((item) => showCell(item ?? "", context.host.date1904)).join()).join(";");
}

test.each([
  ['=DT.PLUS("2024-01-31", "1 month")', "2024-02-29"],
  ['=dt.plus($A$1, "1 month")', "2024-02-29"],
  ['=_xldudf_DT_PLUS(Start, ("1 month"))', "2024-02-29"],
  ['=DT.PLUS("2024-02-29", "1 month", , "eom")', "2024-03-31"],
  ["=DT.PLUS(A1, {1,2;3,-4})", "2024-02-01,2024-02-02;2024-02-03,2024-01-27"],
  ["=DT.PLUS(A1:A2, -B1#)", "2024-01-30;2024-03-29"],
  ["=DT.PLUS('Bob''s plan'!A:A, B:B)", "2023-02-01;2023-03-02;2023-03-31"],
  ["=DT.PLUS(Starts, 1)", "2024-02-01;2024-04-01;"],
  ['=DT.MINUS(DT.PLUS(A1, B1:B2 & " months"), 1)', "2024-02-28;2024-03-30"],
  ['=IF(A1="","",DT.PLUS(A1,B1))', "2024-02-01"],
  ['=IF(A9="","",DT.PLUS(NOW(),B1))', ""],
  ['=IFERROR(DT.PLUS("soon",1),"none")', "none"],
  ["=DT.PLUS(C1, 1)", "#N/A"],
  ["=DT.PLUS(#REF!, 1)", "#REF!"],
  ["=DT.PLUS(DATE(2024,14,0)+TIME(25,30,0), (1+B1)*2)", "2025-02-04 01:30"],
  ["=LET(first, A1, n, B2, DT.PLUS(First, n))", "2024-02-02"],
  ["=@DT.PLUS(@A1, +B1)", "2024-02-01"],
  ['=D1&"h"&A9', "1.5h"],
  ['=0.1+0.2&""', "0.3"],
  ["=1/A9", "#DIV/0!"],
  ['={1,"a",TRUE}>2', "FALSE,TRUE,TRUE"],
  ['=("ab"="AB")+(A9=0)+(A9="")+(0="")', "3"],
  ["=IF(B1:B2>1, 7)", "FALSE;7"],
])("%s gives %s", async (formula, expected) => {
  expect(await shown(formula)).toBe(expected);
});

test.each([
  ["=DT.PLUS(NOW(), 1)", "NOW() is an Excel function"],
  ["=DT.PLUS(DT.PLUS(A1, VLOOKUP(1,B1:B2,1)*2), 1)", "VLOOKUP(1,B1:B2,1) is an Excel function"],
  ["=DT.PLUS((A1+1)*2, 1)", "A1+1 is an Excel expression"],
  ["=DT.PLUS(A1, (B1+1)^(2))", "(B1+1)^(2) is an Excel expression"],
  ['=DT.PLUS(A1, D2&" hours")', 'D2&" hours" is an Excel expression'],
  ['=D3&""', 'D3&"" is an Excel expression'],
  ['="a"<"b"', '"a"<"b" is an Excel expression'],
  ["=DATE(24,1,1)", "DATE(24,1,1) is an Excel expression"],
  ["={1;2;3}+B1:B2", "{1;2;3}+B1:B2 is an Excel expression"],
  ["=DT.PLUS(@A1:A2, 1)", "@A1:A2 is an Excel expression"],
  ["=DT.PLUS([Book.xlsx]Plan!A1, 1)", "[Book.xlsx]Plan!A1 is a reference to another workbook"],
  ["=DT.PLUS(Jan:Mar!A1, 1)", "Jan:Mar!A1 is a reference to several sheets"],
  ["=DT.PLUS(Rate, 1)", "Rate is a name that does not stand for plain cells"],
  ["=DT.PLUS(A1, B2#)", "B2# is not the first cell of a spill"],
  ["=DT.PLUS(A1:Z999999, 1)", "A1:Z999999 is a range of more than 2,000,000 cells"],
  ["=DT.PLOS(A1, 1)", "DT.PLOS is not one of the DT functions"],
  ["=LAMBDA(Start, DT.PLUS(Start, 1))(5)", "LAMBDA(Start, DT.PLUS(Start, 1))(5) is a LAMBDA"],
  ["=DT.PLUS(A1", "=DT.PLUS(A1 is written in a way that DT Dates can't read"],
])("%s is not guessed at", async (formula, expected) => {
  expect(await shown(formula)).toBe(expected);
});

test("DATE obeys a 1904 workbook", async () => {
  const context = contextOf({}, { host: { date1904: true, formatsNumbers: true } });
  expect(await shown("=DATE(2000,1,1)", context)).toBe("35064");
});

test("a long range is read in pieces, and only where the sheet is used", async () => {
  const context = contextOf({ A1: Array.from({ length: 25_000 }, (_, row) => [row]) });
  const { value } = await evaluateFormula("=A2:B900001", context);
  expect(context.reads.map((block) => block.rowCount * block.columnCount)).toEqual([10_000, 10_000, 4_999]);
  expect([value[24_998], value[899_999]]).toEqual([
    [24_999, null],
    [null, null],
  ]);
});

test("an aborted evaluation reads no more", async () => {
  const context = { ...contextOf(CELLS), signal: AbortSignal.abort("moved on") };
  await expect(evaluateFormula("=DT.PLUS(A1, 1)", context)).rejects.toBe("moved on");
  expect(context.reads).toEqual([]);
});

test("callsDt looks at calls, not at text", () => {
  const formulas = ["=1+dt.plus(1,1)", "=_xldudf_DT_PLUS(1,1)", '="DT.PLUS(1)"', "=MYDT.PLUS(1)", "=SUM(A1)"];
  expect(formulas.map(callsDt)).toEqual([true, true, false, false, false]);
});

test("formulaProblems gives the first cause of each cell's error", async () => {
  const context = contextOf({ A1: [["2024-01-01"], ["soon"]] });
  const nested = await formulaProblems("=DT.PLUS(DT.PLUS(A1:A2, 1), 1)", context);
  expect(nested({ row: 0, column: 0 })).toBeNull();
  expect(nested({ row: 1, column: 0 })).toMatchObject({ details: { text: "soon" } });
  const wrapped = await formulaProblems("=YEAR(DT.PLUS(A1:A2, 1))", context);
  expect(wrapped({ row: 0, column: 0 })).toBeInstanceOf(Unknown);
  expect(wrapped({ row: 1, column: 0 })).toMatchObject({ details: { text: "soon" } });
});
