/** Ranks, and numbers as results show them. */
@NullMarked
package corestar.numbers;

import org.jspecify.annotations.NullMarked;
