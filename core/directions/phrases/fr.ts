// The events are model-translated.
import grammar from 'osrm-text-instructions/languages/grammar/fr.json';
import translation from 'osrm-text-instructions/languages/translations/fr.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation, grammar),
  events: {
    depart: 'Départ : {stop}',
    proceed: 'Continuez jusqu’à {stop}',
    arrive: 'Arrivée : {stop}',
    arriveLeft: 'Arrivée : {stop}, sur la gauche',
    arriveRight: 'Arrivée : {stop}, sur la droite',
    wait: 'Attente : {time}',
    late: 'Retard : {time}',
    service: 'Temps de service : {time}',
    renewal: 'Chargement ou déchargement : {time}',
    break: 'Pause : {time}',
    leaveFerry: 'Quittez le ferry',
    ahead: 'Dans {distance}, {action}',
  },
};
