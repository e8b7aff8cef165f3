// @flow
import i18next from 'i18next';

void i18next.init({
  lng: 'en',
  fallbackLng: 'en',
  resources: {
    en: { translation: { add: 'Add a task', hours_one: '1 hour', hours_other: '{{count}} hours' } },
  },
});

export const addLabel = (): string => i18next.t('add');
export const hoursLabel = (count: number): string => i18next.t('hours', { count });
