/** Signatures, and the binding of arguments to their parameters. Internal. */
package dev.loopwright.frontend.calls;
