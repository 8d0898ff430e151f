/** A parameter in a task's description. Esri's Python API makes an argument or a result of each. */
export interface TaskParameter {
  name: string;
  dataType: string;
  displayName: string;
  description: string;
  direction: `esriGPParameterDirection${'Input' | 'Output'}`;
  /** Clients send it for whatever a script leaves out, so it must mean the same as nothing. */
  defaultValue: unknown;
  parameterType: `esriGPParameterType${'Required' | 'Optional' | 'Derived'}`;
  category: string;
  choiceList?: string[];
}

type Given = Pick<TaskParameter, 'name' | 'dataType' | 'displayName'> & Partial<TaskParameter>;

export function inputParameter(given: Given, isRequired = false): TaskParameter {
  return {
    description: '',
    category: '',
    ...given,
    direction: 'esriGPParameterDirectionInput',
    defaultValue: given.defaultValue ?? null,
    parameterType: `esriGPParameterType${isRequired ? 'Required' : 'Optional'}`,
  };
}

export function outputParameter(name: string, dataType: string, displayName: string): TaskParameter {
  return {
    ...inputParameter({ name, dataType, displayName }),
    direction: 'esriGPParameterDirectionOutput',
    parameterType: 'esriGPParameterTypeDerived',
  };
}
