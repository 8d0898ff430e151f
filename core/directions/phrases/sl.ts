// The events are model-translated.
import translation from 'osrm-text-instructions/languages/translations/sl.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation),
  events: {
    depart: 'Odhod: {stop}',
    proceed: 'Nadaljujte do cilja {stop}',
    arrive: 'Prihod: {stop}',
    arriveLeft: 'Prihod: {stop}, na levi',
    arriveRight: 'Prihod: {stop}, na desni',
    wait: 'Čakanje: {time}',
    late: 'Zamuda: {time}',
    service: 'Čas storitve: {time}',
    renewal: 'Nakladanje ali razkladanje: {time}',
    break: 'Odmor: {time}',
    leaveFerry: 'Zapustite trajekt',
    ahead: 'Čez {distance} {action}',
  },
};

// The package's phrase has the wrong placeholder; this one is model-translated.
phrasebook.actions.enterRoundabout.towards = 'Zapeljite v krožišče in ga zapustite v smeri proti {destination}';
