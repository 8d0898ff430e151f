import translation from 'osrm-text-instructions/languages/translations/en.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation),
  events: {
    depart: 'Depart from {stop}',
    proceed: 'Continue to {stop}',
    arrive: 'Arrive at {stop}',
    arriveLeft: 'Arrive at {stop}, on the left',
    arriveRight: 'Arrive at {stop}, on the right',
    wait: 'Wait {time}',
    late: 'Late by {time}',
    service: 'Service time: {time}',
    renewal: 'Reload or unload: {time}',
    break: 'Take a break: {time}',
    leaveFerry: 'Leave the ferry',
    ahead: 'In {distance}, {action}',
  },
};
