/** The typed result of an analysis: plain values, from which both front ends make all they show. */
@NullMarked
package corestar.result;

import org.jspecify.annotations.NullMarked;
