/** A hull as a rigid body: its hydrostatics, mass, springs and damping, and the motions that follow. SI units. */
@Internal
package upwell.hydro.body;

import upwell.Internal;
