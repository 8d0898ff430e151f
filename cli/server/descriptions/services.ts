// What the server says of itself, of its three services and of their tasks.
import { inputParameter, outputParameter, type TaskParameter } from './parameter.ts';
import { solveParameters } from './solve-parameters.ts';
import { SOLVING_TOOLS } from './tool-info.ts';

interface Task {
  name: string;
  description: string;
  parameters(): TaskParameter[];
}

interface Service {
  name: string;
  description: string;
  executionType: `esriExecutionType${'Synchronous' | 'Asynchronous'}`;
  tasks: Task[];
}

/** Of the protocol. Clients compare it to tell which of its features they may use. */
const VERSION = { currentVersion: 10.91, fullVersion: '10.9.1' };
const SOLVES = 'Shares orders among routes, and puts each route in sequence.';

function toolInfoParameters(): TaskParameter[] {
  const oneOf = (name: string, displayName: string, choiceList: string[]): TaskParameter =>
    inputParameter({ name, dataType: 'GPString', displayName, choiceList, defaultValue: choiceList[0] }, true);
  return [
    oneOf('serviceName', 'Service name', Object.keys(SOLVING_TOOLS)),
    oneOf('toolName', 'Tool name', Object.values(SOLVING_TOOLS)),
    outputParameter('toolInfo', 'GPString', 'Tool info'),
  ];
}

const GP_SERVICES: Service[] = [
  {
    name: 'VehicleRoutingProblem',
    description: 'Plans routes, as a job.',
    executionType: 'esriExecutionTypeAsynchronous',
    tasks: [{ name: SOLVING_TOOLS.asyncVRP, description: SOLVES, parameters: solveParameters }],
  },
  {
    name: 'VehicleRoutingProblemSync',
    description: 'Plans routes, while the caller waits.',
    executionType: 'esriExecutionTypeSynchronous',
    tasks: [{ name: SOLVING_TOOLS.syncVRP, description: SOLVES, parameters: solveParameters }],
  },
  {
    name: 'Utilities',
    description: 'Tells what the services that plan routes accept.',
    executionType: 'esriExecutionTypeSynchronous',
    tasks: [
      {
        name: 'GetTravelModes',
        description: 'Lists the stock travel modes.',
        parameters: () => [
          outputParameter('supportedTravelModes', 'GPRecordSet', 'Supported travel modes'),
          outputParameter('defaultTravelMode', 'GPString', 'Default travel mode'),
        ],
      },
      {
        name: 'GetToolInfo',
        description: 'Gives the limits of a task, and the costs and restrictions of the streets.',
        parameters: toolInfoParameters,
      },
    ],
  },
];

function describeService({ description, executionType, tasks }: Service): object {
  return {
    currentVersion: VERSION.currentVersion,
    serviceDescription: description,
    tasks: tasks.map(({ name }) => name),
    executionType,
    // Anything but an empty text makes clients look for the results in a map service.
    resultMapServerName: '',
  };
}

function describeTask({ name, description, parameters }: Task, { executionType }: Service): object {
  return { name, displayName: name, description, category: '', executionType, parameters: parameters() };
}

/** By their paths under the services' folder. */
export const DESCRIPTIONS = new Map<string, () => object>(
  GP_SERVICES.flatMap((service) => [
    [`/${service.name}/GPServer`, () => describeService(service)] as const,
    ...service.tasks.map(
      (task) => [`/${service.name}/GPServer/${task.name}`, () => describeTask(task, service)] as const,
    ),
  ]),
);

/** It names no service that hands out tokens, since the one token comes from the operator. */
export function serverInfo(needsToken: boolean): object {
  return { ...VERSION, authInfo: { isTokenBasedSecurity: needsToken } };
}
