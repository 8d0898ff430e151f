export { closeDialog, leaveDialog, openDialog, openDialogOver, useDialog } from './dialog.ts';
export {
  cancelMapRequest,
  flyTo,
  type MapRequest,
  type MapTool,
  requestBox,
  requestPoint,
  requestShape,
  setMapPins,
  setMapTool,
  useMapStore,
} from './map.ts';
export { usePanel } from './panel.ts';
export { comparePositions, moveOrders, moveOrderTo, setLocked, unassignOrders } from './plan-edits.ts';
export { finishedOrders, takeOffPlan, withPartners } from './plan-recipes.ts';
export { getPlanner, setPlannerSource } from './planner.ts';
export { type RouteColor, routeColors, useRouteColor } from './route-color.ts';
export { addRows, deleteRows, freshName, setGeometry, setSetting, updateRows } from './row-edits.ts';
export { changeRows, removeRows } from './row-recipes.ts';
export { nameOf, pointOf, rowsById } from './rows.ts';
export { edit, getScenario, redo, undo, useScenario, useScenarioStore } from './scenario.ts';
export { clearSelection, type Selection, select, toggleSelected, useIsSelected, useSelection } from './selection.ts';
export { useSettledSolution } from './settled-solution.ts';
export { openScenario, type Placement, placementsOf, reevaluate, useSolution, visitsOf } from './solution.ts';
export {
  cutSolveShort,
  interruptSolve,
  type SolveReport,
  type SolveRequest,
  solve,
  stopSolve,
  useSolve,
} from './solve.ts';
export { ordersOver } from './underway.ts';
export { getShownDate, getShownSolution, routeIdOn, showDay, useShownDate, useShownSolution } from './week.ts';
