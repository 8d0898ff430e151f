// The modules of this folder hold the problem as the search reads it. They are written at set-up and never again.
import { Doubles } from '../../common/arrays';
import { vehicleCount } from '../model/problem';
import { describeFleet } from './fleet';
import { describeJobs } from './job';
import { findNeighbours } from './neighbours';
import { describePaces } from './paces';
import { surveyServiceFactors } from './service';
import { hasWindows, surveyProblem } from './traits';

/** After the problem, the matrices and the goals. `details` holds two numbers for each vehicle, then two for each order. */
export function deriveConstants(details: Doubles): void {
  surveyServiceFactors();
  const jobs = describeJobs(details.from(vehicleCount * 2));
  surveyProblem(jobs, describeFleet(details));
  describePaces();
  findNeighbours(hasWindows);
}
