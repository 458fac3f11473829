/** The classes of a program, as a front end looks up their members. Internal. */
package dev.loopwright.frontend.classes;
