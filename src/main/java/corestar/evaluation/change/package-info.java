/** Whether the members of a complex have higher or lower values than the other proteins. */
@NullMarked
package corestar.evaluation.change;

import org.jspecify.annotations.NullMarked;
