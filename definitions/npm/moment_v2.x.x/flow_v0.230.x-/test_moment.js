import moment from 'moment';
import 'moment/locale/fr';
import type { Duration, Moment } from 'moment';

const { duration, isMoment } = moment;
const now: Moment = moment();
now as moment;
now as moment$Moment;
moment('2024-01-31', 'YYYY-MM-DD', true).isValid() as boolean;
moment('31 janvier', ['D MMMM', moment.ISO_8601], 'fr', true);
moment({ year: 2024, month: 0, day: 31 });
moment.utc([2024, 0, 31]).local();
moment.max(now, moment(new Date()), moment.unix(1)) as Moment;
moment.min([now]) as Moment;
// $FlowExpectedError[incompatible-type]
moment(true);
// $FlowExpectedError[incompatible-type]
moment({ yaer: 2024 });
// $FlowExpectedError[incompatible-type]
moment.unix('1');
// $FlowExpectedError[incompatible-type]
1 as moment$Moment;

now.year() as number;
now.year(2024).month('May').set({ hour: 1 }).set('minute', 2).get('date') as number;
now.clone().add(7, 'days').subtract({ months: 1 }).add(duration(1, 'h')).startOf('isoWeek') as Moment;
now.utcOffset('+02:00').utcOffset() as number;
// $FlowExpectedError[incompatible-type]
now.year() as string;
// $FlowExpectedError[incompatible-type]
now.hour('one');
// $FlowExpectedError[incompatible-type]
now.add(7, 'dayz');
// $FlowExpectedError[incompatible-type]
now.startOf('decade');

now.format('LL') + now.fromNow(true) + now.calendar(null, { sameDay: '[Today]' }) + now.toISOString();
now.diff('2020-01-01', 'years', true) as number;
now.isBetween('2020-01-01', now, undefined, '[)') as boolean;
now.toDate() as Date;
now.toObject().years as number;
// $FlowExpectedError[incompatible-type]
now.format(1);
// $FlowExpectedError[incompatible-type]
now.diff(now) as string;
// $FlowExpectedError[incompatible-type]
now.isBetween(now, now, 'day', '<>');
// $FlowExpectedError[prop-missing]
now.formatDate();

const span: Duration = moment.duration({ hours: 2 });
span as moment$MomentDuration;
span.add(1, 'd').humanize(true, { d: 7 }) as string;
duration('P1D').as('hours') as number;
// $FlowExpectedError[incompatible-type]
span.as('eons');
// $FlowExpectedError[incompatible-type]
span.asHours() as string;

moment.locale('fr') as string;
moment.updateLocale('en', { week: { dow: 1 }, relativeTime: { s: 'a moment', mm: (count) => `${count} min` } });
moment.localeData().firstDayOfWeek() as number;
moment.months() as Array<string>;
moment.weekdays(true, 1) as string;
moment.relativeTimeThreshold('s', 40);
moment.relativeTimeRounding(Math.floor);
// $FlowExpectedError[incompatible-type]
moment.updateLocale('en', { week: { dow: 'Monday' } });

declare const value: unknown;
if (isMoment(value)) value.format() as string;

moment() as moment.Moment;
moment.duration(1) as moment.Duration;
moment.localeData() as moment.Locale;
// $FlowExpectedError[incompatible-type]
new Date() as moment.Moment;
