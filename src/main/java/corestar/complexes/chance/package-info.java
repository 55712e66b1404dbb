/** What chance gives: rewired networks, and the q-values that follow. */
@NullMarked
package corestar.complexes.chance;

import org.jspecify.annotations.NullMarked;
