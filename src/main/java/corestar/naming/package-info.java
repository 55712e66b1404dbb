/** Names complexes after known complexes and enriched terms, and says which of them are new. */
@NullMarked
package corestar.naming;

import org.jspecify.annotations.NullMarked;
