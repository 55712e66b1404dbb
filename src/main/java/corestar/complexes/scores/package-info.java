/** Recognises tables of all pairs, correlations and joined pull-downs by their values alone. */
@NullMarked
package corestar.complexes.scores;

import org.jspecify.annotations.NullMarked;
