/** Makes a reference the place itself, in terms that Java has. Internal. */
package dev.loopwright.passes.references;
