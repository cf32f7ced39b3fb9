/** Hulls from main dimensions, and their meshes. Lengths are in m, x is toward the bow and y to port. */
@Internal
package upwell.hydro.shapes;

import upwell.Internal;
