/** From the most talkative to the most urgent. */
export const LOG_LEVELS = ['debug', 'verbose', 'notice', 'warning'] as const;

export type LogLevel = (typeof LOG_LEVELS)[number];

/** Writes one line of Unicode text. Never throws. */
export type Log = (level: LogLevel, text: string) => void;
