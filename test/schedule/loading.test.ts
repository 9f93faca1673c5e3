// The built add-in under Microsoft's office.js, fetching its chunks as a page does.
import { d } from "../support/cases";
import { openOfficeVm } from "../support/officeVm";

test.each([
  ["holidays", "WORKPLUS", ["2024-07-03", 1, undefined, "US"]],
  ["recurrence", "RECUR", ["2024-07-03", "FREQ=WEEKLY;BYDAY=FR", 1]],
])("%s is fetched on first use, again after a failure, and then no more", async (chunk, name, inputs) => {
  let isOnline = false;
  let fetchCount = 0;
  function isReachable(address) {
    if (!address.includes(`/chunks/${chunk}.`)) return true;
    fetchCount++;
    return isOnline;
  }
  const excel = openOfficeVm({}, { isReachable });
  const friday = { rows: [[{ basicValue: d("2024-07-05").basicValue }]] };
  try {
    expect(await excel.call("WORKPLUS", "2024-07-03", 1, undefined, "2024-07-04")).toMatchObject(friday);
    expect(fetchCount).toBe(0);
    expect((await excel.call(name, ...inputs)).message).toContain("could not be loaded");
    isOnline = true;
    const answers = await Promise.all([excel.call(name, ...inputs), excel.call(name, ...inputs)]);
    expect([...answers, await excel.call(name, ...inputs)]).toMatchObject([friday, friday, friday]);
    expect(fetchCount).toBe(2);
  } finally {
    excel.close();
  }
});
