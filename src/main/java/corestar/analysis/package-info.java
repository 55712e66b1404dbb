/** What can be asked of a network, and the released views of what comes back. */
@NullMarked
package corestar.analysis;

import org.jspecify.annotations.NullMarked;
