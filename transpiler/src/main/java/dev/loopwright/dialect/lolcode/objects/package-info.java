/** Gives the BUKKITs of a typed program plain Java classes. */
package dev.loopwright.dialect.lolcode.objects;
