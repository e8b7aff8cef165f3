new Intl.NumberFormat('de', {style: 'currency', currency: 'EUR'}).format(1) as string;
Intl.DateTimeFormat().resolvedOptions().timeZone as string;
const options: Intl.DateTimeFormatOptions = {dateStyle: 'long'};
new Intl.DateTimeFormat(['en', new Intl.Locale('de')], options).formatToParts(new Date())[0].value as string;
['b', 'a'].sort(new Intl.Collator('en', {numeric: true}).compare);
new Intl.PluralRules('en', {type: 'ordinal'}).select(1) as string;
new Intl.RelativeTimeFormat('en', {numeric: 'auto'}).format(-1, 'day') as string;
new Intl.ListFormat('en').format(new Set(['a'])) as string;
for (const {segment} of new Intl.Segmenter('en').segment('a')) segment as string;
Intl.getCanonicalLocales('EN') as Array<string>;
new Intl.NumberFormat() as Intl$NumberFormat;

// $FlowExpectedError[incompatible-type]
new Intl.NumberFormat('en', {style: 'money'});
// $FlowExpectedError[incompatible-type]
new Intl.DateTimeFormat('en', {timeZone: 1});
// $FlowExpectedError[incompatible-type]
new Intl.DateTimeFormat().format('2020-01-01');
// $FlowExpectedError[incompatible-type]
new Intl.RelativeTimeFormat().format(1, 'fortnight');
// $FlowExpectedError[incompatible-type]
new Intl.DisplayNames('en', {type: 'region'}).of('US') as string;

declare const shared: {timeZone: string, ...};
declare const former: Intl$DateTimeFormatOptions;
new Intl.DateTimeFormat('en', shared);
new Intl.DateTimeFormat('en', former);
new Intl.NumberFormat('en', {style: 'percent'} as {style: 'percent', ...});
new Intl.DateTimeFormat('en', {timeZone: 'UTC', ...former});

const tag: Intl$Locale = 'en';
new Intl.Collator(tag);
