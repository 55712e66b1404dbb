/** Verifies a certificate in exact arithmetic. It uses nothing of the solvers. */
@NullMarked
package corestar.certificate.check;

import org.jspecify.annotations.NullMarked;
