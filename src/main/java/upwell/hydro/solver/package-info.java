/** First-order potential flow about one rigid body, by constant panels. It knows nothing of mass. */
@Internal
package upwell.hydro.solver;

import upwell.Internal;
