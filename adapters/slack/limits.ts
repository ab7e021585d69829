export const LIMITS = {
  header: 150,
  section: 3000,
  fields: 10,
  field: 2000,
  /** Not documented; messages are reported to fail somewhere past 10,000 characters. */
  messageText: 9000,
  text: 3000,
  chartTitle: 50,
  chartLabel: 20,
  modalTitle: 24,
  inputError: 300,
} as const;
