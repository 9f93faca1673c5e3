import { ScheduleError } from "./error";

/** A library that is fetched on first use. A failure is not remembered, so the next use tries again. */
export class LazyLibrary<Library> {
  private library: Library | undefined;
  private loading: Promise<void> | undefined;

  /** `what` starts a sentence: "The holiday data". */
  constructor(
    private readonly what: string,
    private readonly fetchLibrary: () => Promise<Library>,
  ) {}

  get isLoaded(): boolean {
    return this.library !== undefined;
  }

  get loaded(): Library {
    if (this.library === undefined) throw new Error(`${this.what} was used before it was loaded.`);
    return this.library;
  }

  load(): Promise<void> {
    // In Node, a missing chunk throws before there is a promise to reject.
    const fetched = async (): Promise<Library> => this.fetchLibrary();
    return (this.loading ??= fetched().then(
      (library) => void (this.library = library),
      () => {
        this.loading = undefined;
        const message = `${this.what} could not be loaded. Check the connection, then calculate again.`;
        throw new ScheduleError("load-failed", message);
      },
    ));
  }
}
