/** The Java interface for finding complexes and hubs. Start at {@link corestar.api.CoreStar}. */
@NullMarked
package corestar.api;

import org.jspecify.annotations.NullMarked;
