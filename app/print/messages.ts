import { countEn, countFr, defineMessages } from '../i18n/messages.ts';

export const printMessages = defineMessages({
  en: {
    orders: (count: number) => countEn(count, 'order'),
    map: (route: string) => `Map of ${route}`,
    time: 'Time',
    stop: 'Stop',
    window: 'Window',
    deliver: 'Deliver',
    collect: 'Collect',
    done: 'Done',
    until: (clock: string) => `until ${clock}`,
    late: (duration: string) => `${duration} late`,
    loading: (place: string, clock: string) => `Load at ${place}, ${clock}`,
    loadingOrder: 'The last delivery goes in first.',
    directions: 'Directions',
  },
  fr: {
    orders: (count: number) => countFr(count, 'commande'),
    map: (route: string) => `Carte de ${route}`,
    time: 'Heure',
    stop: 'Arrêt',
    window: 'Créneau',
    deliver: 'Livrer',
    collect: 'Collecter',
    done: 'Fait',
    until: (clock: string) => `jusqu’à ${clock}`,
    late: (duration: string) => `${duration} de retard`,
    loading: (place: string, clock: string) => `Charger à ${place}, ${clock}`,
    loadingOrder: 'La dernière livraison est chargée en premier.',
    directions: 'Itinéraire',
  },
});
