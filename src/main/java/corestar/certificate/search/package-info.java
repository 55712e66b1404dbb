/** Finds the cuts and multipliers of a certificate, with the solvers of cluster editing. */
@NullMarked
package corestar.certificate.search;

import org.jspecify.annotations.NullMarked;
