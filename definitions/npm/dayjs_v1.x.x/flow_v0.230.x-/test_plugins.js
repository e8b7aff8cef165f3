import dayjs from 'dayjs';
import duration from 'dayjs/plugin/duration';
import relativeTime from 'dayjs/plugin/relativeTime';
import timezone from 'dayjs/plugin/timezone.js';
import utc from 'dayjs/plugin/utc';
import type { Duration } from 'dayjs/plugin/duration';

dayjs.extend(utc).extend(timezone).extend(duration);
dayjs.extend(relativeTime);
dayjs.extend(relativeTime, { rounding: Math.floor, thresholds: [{ l: 's', r: 1 }] });
dayjs.extend((option, dayjsClass) => {
  dayjsClass.prototype.isWeekend = () => false;
});
// $FlowExpectedError[incompatible-type]
dayjs.extend('utc');
// $FlowExpectedError[incompatible-type]
dayjs.extend(relativeTime, { rounding: 'down' });

dayjs.utc().local().tz('Europe/Paris').fromNow() as string;
dayjs.tz('2024-01-31', dayjs.tz.guess()).isBetween('2020-01-01', dayjs(), 'day', '[]') as boolean;
const span: Duration = dayjs.duration({ hours: 2 });
dayjs().add(span).quarter() as number;
span.add(1, 'day').asHours() as number;
dayjs.max(dayjs(), dayjs()).isoWeek() as number;
dayjs.updateLocale('en', { weekStart: 1 });
dayjs().localeData().months() as Array<string>;
// $FlowExpectedError[incompatible-type]
dayjs().tz(2);
// $FlowExpectedError[incompatible-type]
dayjs.duration(1, 'eons');
// $FlowExpectedError[incompatible-use]
dayjs.min([dayjs()]).format();
// $FlowExpectedError[incompatible-type]
dayjs.updateLocale('en', { weekstart: 1 });
