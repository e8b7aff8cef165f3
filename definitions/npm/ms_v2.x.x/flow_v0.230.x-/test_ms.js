import ms from 'ms';

ms('2 days') as number;
ms(60000) as string;
ms(ms('10 hours'), { long: true }) as string;
// $FlowExpectedError[incompatible-type]
ms('1h') as string;
// $FlowExpectedError[incompatible-type]
ms(60000) as number;
// $FlowExpectedError[incompatible-type]
ms(60000, { verbose: true });
// $FlowExpectedError[incompatible-type]
ms();
