/** What the passes need to know of a typed tree: its effects, bounds and captures. Internal. */
package dev.loopwright.passes.analysis;
