/** An enum in a module of its own, where a build step cannot see its values. */
export enum Status {
  Open = "open",
  Paid = "paid",
  Refunded = "refunded",
}
