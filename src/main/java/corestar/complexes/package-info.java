/** Find Complexes: evidence, ties, the finder and its results. docs/find.md has the method. */
@NullMarked
package corestar.complexes;

import org.jspecify.annotations.NullMarked;
