export * from './model/input';
export { beginProblem } from './model/problem';
