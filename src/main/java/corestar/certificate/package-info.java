/** The certificate of a lower bound in cluster editing, and its file. */
@NullMarked
package corestar.certificate;

import org.jspecify.annotations.NullMarked;
