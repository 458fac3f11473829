/** The Maven plugin. Its goals and parameters are what it promises; its classes are internal. */
package dev.loopwright.maven;
