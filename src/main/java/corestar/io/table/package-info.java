/** What the rows and columns of a table mean: its header, its numbers and its scores. */
@NullMarked
package corestar.io.table;

import org.jspecify.annotations.NullMarked;
