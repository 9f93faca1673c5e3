// Lets the compiler know that a value is valid, and so that its getters and its text are not null.

/** A program that sets `Settings.throwOnInvalid` can add `throwOnInvalid: true` here. All values are then typed as valid. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it is there to be augmented
export interface TSSettings {}

export type CanBeInvalid = TSSettings extends { throwOnInvalid: true } ? false : true;
export type DefaultValidity = CanBeInvalid extends true ? boolean : true;

export type IfValid<WhenValid, WhenInvalid, IsValid extends boolean | undefined> = IsValid extends false
  ? WhenInvalid
  : WhenValid;

export type OrNull<Value, IsValid extends boolean> = IfValid<Value, null, IsValid>;
export type OrNaN<Value, IsValid extends boolean> = IfValid<Value, number, IsValid>;

/** A check of `isValid` tells the two apart. */
export type Either<Valid, Invalid> = CanBeInvalid extends true ? Valid | Invalid : Valid;
