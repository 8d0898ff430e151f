import { defineMessages } from '../../i18n/messages.ts';

export const vehicleMessages = defineMessages({
  en: {
    vehicle: 'Vehicle',
    custom: 'Custom',
    sameAsScenario: 'As in Settings',
    changeVehicle: 'Change the vehicle',
    sizes: 'Size and weight',
    sizesHelp: 'Streets with a lower limit are kept out of. Only limits that are mapped in OpenStreetMap are known.',
    roads: 'Roads to avoid or prefer',
    access: 'Traffic rules',
    accessHelp: 'Whose one-way streets, turn bans and access signs it obeys.',
    paths: 'Speed and paths',
    maxSpeedKph: 'Top speed',
    walkingSpeedKph: 'Walking speed',
    asAnyRoad: 'As any road',
    closedTo: {
      vehicle: (kind: string) => `Roads closed to it (${kind})`,
      size: (size: string) => `Roads with a lower limit (${size})`,
    },
    noTag: 'No effect: OpenStreetMap has no tag for this.',
    readsTags: 'reads the tags',
    showTags: 'Show the OpenStreetMap tags',
  },
  fr: {
    vehicle: 'Véhicule',
    custom: 'Personnalisé',
    sameAsScenario: 'Comme dans les réglages',
    changeVehicle: 'Modifier le véhicule',
    sizes: 'Gabarit et poids',
    sizesHelp:
      'Les rues dont la limite est plus basse sont écartées. Seules les limites saisies dans OpenStreetMap sont connues.',
    roads: 'Routes à éviter ou à préférer',
    access: 'Règles de circulation',
    accessHelp: 'Les sens uniques, interdictions de tourner et règles d’accès qui s’appliquent.',
    paths: 'Vitesse et trajets',
    maxSpeedKph: 'Vitesse maximale',
    walkingSpeedKph: 'Vitesse de marche',
    asAnyRoad: 'Indifférent',
    closedTo: {
      vehicle: (kind) => `Routes interdites (${kind})`,
      size: (size) => `Routes à limite plus basse (${size})`,
    },
    noTag: 'Sans effet : OpenStreetMap n’a pas d’attribut pour cela.',
    readsTags: 'lit les attributs',
    showTags: 'Afficher les attributs OpenStreetMap',
  },
});
