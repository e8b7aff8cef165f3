import dayjs, { isDayjs } from 'dayjs';
import french from 'dayjs/locale/fr';
import type { Dayjs } from 'dayjs';

const now: Dayjs = dayjs();
dayjs('2024-01-31').isValid() as boolean;
dayjs('31 janvier', 'D MMMM', 'fr', true);
dayjs.unix(1).toDate() as Date;
// $FlowExpectedError[incompatible-type]
dayjs(true);
// $FlowExpectedError[incompatible-type]
dayjs.unix('1');

now.year() as number;
now.year(2024).set('hour', 1).add(7, 'day').subtract(1, 'M').startOf('week').get('date') as number;
// $FlowExpectedError[incompatible-type]
now.year() as string;
// $FlowExpectedError[incompatible-type]
now.add(7, 'dayz');
// $FlowExpectedError[incompatible-type]
now.add('7', 'day');
// $FlowExpectedError[incompatible-type]
now.endOf('decade');

now.format('YYYY') as string;
now.diff('2020-01-01', 'month', true) as number;
now.isBefore(new Date(), 'year') as boolean;
// $FlowExpectedError[incompatible-type]
now.format(1);
// $FlowExpectedError[incompatible-type]
now.diff(now) as string;
// $FlowExpectedError[prop-missing]
now.formatDate();

dayjs.locale(french) as string;
now.locale('fr').locale() as string;
// $FlowExpectedError[incompatible-type]
dayjs.locale(1);

declare const value: unknown;
if (isDayjs(value)) value.format() as string;
