/** Makes typed nodes, and names for them, for the passes after inference. Internal. */
package dev.loopwright.passes.nodes;
