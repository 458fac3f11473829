/** Removes detours, and adds what a careful Java programmer would. Internal. */
package dev.loopwright.passes.polish;
