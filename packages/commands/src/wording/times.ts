import type { DateTime, DefaultAccount } from '#core';

/** A real date and time, in the reader's own zone. */
export function localTime(time: DateTime, reader: DefaultAccount | null): string {
  return time.setZone(reader?.preferences.timeZone ?? 'UTC').toFormat('yyyy-MM-dd HH:mm ZZZZ');
}
