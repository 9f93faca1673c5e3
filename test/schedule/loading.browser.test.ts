import { openSandbox } from "../support/sandbox";

test("the sandbox fetches the holidays and the recurrence library for the cells that need them", async () => {
  const sandbox = await openSandbox();
  try {
    await sandbox.reset();
    await sandbox.setCells("A1", [
      ['=DT.FORMAT(DT.WORKPLUS("2021-12-24", 1, , "GB-ENG"), "date")'],
      ['=DT.FORMAT(DT.RECUR("2024-01-01", "FREQ=MONTHLY;BYDAY=-1FR", 2), "date")'],
    ]);
    expect(await sandbox.shown("A1:A3")).toEqual([["2021-12-29"], ["2024-01-26"], ["2024-02-23"]]);
    expect([sandbox.errors, sandbox.outsideRequests]).toEqual([[], []]);
  } finally {
    await sandbox.close();
  }
});
