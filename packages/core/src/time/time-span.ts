import { Duration, type DurationLikeObject } from 'luxon';

/** A length of time: a number of seconds, or a duration such as `{ minutes: 5 }`. */
export type TimeSpan = number | Duration | DurationLikeObject;

export function toMillis(span: TimeSpan): number {
  const ms = typeof span === 'number' ? span * 1000 : Duration.fromDurationLike(span).toMillis();
  if (Number.isFinite(ms) && ms >= 0) return Math.round(ms);
  throw new RangeError(`A length of time must be zero or more, not ${ms / 1000} seconds.`);
}
