// Plays the native side of Excel for Windows, so that Microsoft's unmodified office.js can run.

export interface HostSettings {
  date1904?: boolean;
  /** Office 2021 has no formatted results. */
  office2021?: boolean;
}

/**
 * Runs inside the page or the vm, before office.js loads, so it must not refer to anything outside itself.
 * It leaves `window.excelHost` for the test:
 * - `call(name, args)` resolves to `{ rows }`, or `{ failureCode, message }` if the function threw;
 * - `settings` can be changed later; its `dateAnswer` may be "fail" or "hang";
 * - `actionNames` lists the methods that the add-in has called on the workbook;
 * - `answerRequest(request, answerPlainly)` may be set to play a whole workbook. It gives the response's body.
 */
export function installOfficeHost(settings) {
  const CUSTOM_FUNCTION_EVENT = 33;
  const OBJECT_MODEL_METHOD = 93;
  const QUERY = 2;
  const ERRORS_AND_RICH_VALUES_AS_INPUT = settings.office2021 ? 4 : 12;

  const comArray = (items) => ({ toArray: () => items });
  const getters = (values) =>
    Object.fromEntries(Object.entries(values).map(([name, value]) => [`Get${name}`, () => value]));
  const eventHandlers = {};
  const pathsById = {};
  const answersById = new Map();
  let unsent = [];
  let callCount = 0;
  let signalReady;
  const functionsReady = new Promise((resolve) => (signalReady = resolve));

  const host: any = { settings, eventHandlers, actionNames: [], answerRequest: undefined };
  (window as any).excelHost = host;

  const isDateQuery = (action) =>
    action.ActionType === QUERY && pathsById[action.ObjectPathId]?.Name === "Date";

  function valueOfAction(action) {
    if (isDateQuery(action)) {
      const [year, month, day] = pathsById[action.ObjectPathId].ArgumentInfo.Arguments;
      const dayZeroMs = host.settings.date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
      return { Value: (Date.UTC(year, month - 1, day) - dayZeroMs) / 864e5, Error: null };
    }
    if (action.ActionType === QUERY) return {};
    host.actionNames.push(action.Name);
    if (action.Name === "_SetOsfControlContainerReadyForCustomFunctions") signalReady();
    if (action.Name === "SetInvocationArrayResults") {
      for (const [id, succeeded, value, failureCode] of action.ArgumentInfo.Arguments[0]) {
        answersById.get(id)(succeeded ? { rows: value } : { failureCode, message: value });
      }
    }
    return action.Name === "_GetEnabledFeatures" ? [] : undefined;
  }

  function answerPlainly({ Actions }) {
    if (Actions.some(isDateQuery) && host.settings.dateAnswer === "fail") {
      return { Error: { Code: "GeneralException", Message: "No answer." } };
    }
    const results = Actions.map((action) => ({ ActionId: action.Id, Value: valueOfAction(action) }));
    return { Results: results.filter(({ Value }) => Value !== undefined) };
  }

  const succeed = (done, ...values) => void setTimeout(() => done(comArray([0, ...values])));

  const context = getters({
    AppType: 1,
    AppVersionMajor: 16,
    AppVersionMinor: 1,
    AppUILocale: "en-US",
    AppDataLocale: "en-US",
    AppCapabilities: 0,
    ActivationMode: 1,
    ControlIntegrationLevel: 0,
    DocUrl: "",
    SolutionRef: "test",
    SolutionToken: "",
    Settings: { Read() {}, Write() {} },
    SupportedMatrix: JSON.stringify({
      excelapi: "1.12",
      customfunctions: "1.9",
      customfunctionsruntime: settings.office2021 ? "1.3" : "1.4",
      sharedruntime: "1.1",
      settings: "1.1",
    }),
  });

  (window as any).external = {
    ...getters({
      HostInfo: "Excel$Win32$16.01$en-US$$$disableLogging$3",
      LoggingAllowed: false,
      Context: context,
    }),
    RegisterEvent(eventId, _targetId, handler, done) {
      eventHandlers[eventId] = handler;
      succeed(done);
    },
    UnregisterEvent: (_eventId, _targetId, done) => succeed(done),
    Execute(methodId, parameters, done) {
      if (methodId !== OBJECT_MODEL_METHOD) return succeed(done);
      const request = JSON.parse(parameters[0][4]);
      Object.assign(pathsById, request.ObjectPaths);
      if (request.Actions.some(isDateQuery) && host.settings.dateAnswer === "hang") return;
      const body = host.answerRequest ? host.answerRequest(request, answerPlainly) : answerPlainly(request);
      succeed(done, [200, [], JSON.stringify(body)]);
    },
  };

  function sendCalls() {
    eventHandlers[CUSTOM_FUNCTION_EVENT](CUSTOM_FUNCTION_EVENT, comArray(unsent));
    unsent = [];
  }

  /** `args` has a range, or null, for each declared parameter. */
  host.call = async (name, args) => {
    await functionsReady;
    const id = ++callCount;
    const invocation = JSON.stringify([id, name, args, null, ERRORS_AND_RICH_VALUES_AS_INPUT]);
    if (unsent.push([1, 1000, "", invocation, "", false]) === 1) setTimeout(sendCalls);
    return new Promise((resolve) => answersById.set(id, resolve));
  };
}
