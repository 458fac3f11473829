/** Runs the stages of a translation in order. Internal. */
package dev.loopwright.pipeline;
