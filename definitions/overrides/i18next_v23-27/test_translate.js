// @libdef-flow >=0.300
import i18next, { t, type TFunction } from 'i18next';

i18next.t('key') as string;
t('key', { count: 2, name: 'Ann' }) as string;
t(['key', 'other'], 'Default', { ns: 'common' }) as string;
t('list', { returnObjects: true }) as Array<string>;
t('key', { returnDetails: true }).usedLng as string;
i18next.getFixedT('de')('key') as string;
i18next.init({ lng: 'en' }).then((translate: TFunction<>) => translate('key').trim());

// $FlowExpectedError[incompatible-type]
t('key') as number;
// $FlowExpectedError[incompatible-type]
t('key', { count: 'two' });
// $FlowExpectedError[incompatible-type]
t(1);
