/** A solved hull's mesh, particulars and motions. */
@Internal
package upwell.report.hull;

import upwell.Internal;
