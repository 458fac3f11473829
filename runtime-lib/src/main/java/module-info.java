/** What the Java that Loopwright writes calls. */
module dev.loopwright.runtime {
  requires static org.jspecify;

  exports dev.loopwright.runtime;
  exports dev.loopwright.runtime.collections;
  exports dev.loopwright.runtime.elevenl;
  exports dev.loopwright.runtime.lodge;
  exports dev.loopwright.runtime.lolcode;
  exports dev.loopwright.runtime.mastermind;
  exports dev.loopwright.runtime.nougaro;
}
