/** The way from a request and its input to a typed result. */
@NullMarked
package corestar.analysis.pipeline;

import org.jspecify.annotations.NullMarked;
