/** Settles where each variable lives: in a local, a parameter, a field or a box. Internal. */
package dev.loopwright.passes.variables;
