/**
 * A large class is written in layers, one job each. This makes the layers' members the class's own,
 * so that code which lists or wraps the members of its prototype finds all of them.
 */
export function adoptInheritedMembers({ prototype }: { prototype: object }): void {
  for (
    let layer = Object.getPrototypeOf(prototype);
    layer !== Object.prototype;
    layer = Object.getPrototypeOf(layer)
  ) {
    Object.defineProperties(prototype, {
      ...Object.getOwnPropertyDescriptors(layer),
      ...Object.getOwnPropertyDescriptors(prototype),
    });
  }
}
