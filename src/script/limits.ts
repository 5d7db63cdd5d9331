/** What one run may use. The sandbox keeps to these, and the page checks that it did. */
export const SCRIPT_LIMITS = {
  /** Wall-clock time. */
  seconds: 10,
  steps: 250_000,
  /** Counts that change, in all the steps together. */
  changes: 1_000_000,
  variables: 5_000,
  /** Time spent comparing multisets, so that recording alone never uses up the run's. */
  recordingSeconds: 4,
  /** The recording as it is sent. */
  recordingCharacters: 48_000_000,
  /** One element or count as it is sent. */
  valueCharacters: 100_000,
  outputLines: 1_000,
  lineCharacters: 20_000,
  outputCharacters: 500_000,
  shown: 100,
  /** Distinct elements in all the shown multisets together. */
  shownElements: 1_000_000,
  shownCharacters: 32_000_000,
  /** Entries in the list of what was taken on trust. */
  trusted: 200,
  /** A name, a label or a piece of source text. */
  labelCharacters: 200,
  /** One message, which the page reads without a pause. */
  messageCharacters: 1_000_000,
  messages: 5_000,
} as const;
