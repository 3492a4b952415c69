/** What to call topics and misconceptions, by id. */
export interface BankLabels {
  topics: Record<string, string>;
  misconceptions: Record<string, string>;
}
