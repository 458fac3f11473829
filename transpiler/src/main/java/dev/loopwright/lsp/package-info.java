/** The language server, through which editors get messages, types and definitions. */
package dev.loopwright.lsp;
