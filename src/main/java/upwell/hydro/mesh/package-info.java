/** The wetted surface of a hull as flat panels. Lengths are in m, z is up, and still water is z = 0. */
@Internal
package upwell.hydro.mesh;

import upwell.Internal;
