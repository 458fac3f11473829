/** Rewords the errors of a program so that they name the cause and the fix. Internal. */
package dev.loopwright.frontend.advice;
