/** A hull in, transfer functions out. */
@Internal
package upwell.hydro;

import upwell.Internal;
