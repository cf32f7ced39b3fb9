/** Reads a hull's mesh, its mass and its field points from the files of other programs. */
@Internal
package upwell.input.hull;

import upwell.Internal;
