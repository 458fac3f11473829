package dev.loopwright.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class UnsignedLongsTest {
  @Property(seed = "1")
  void agreesWithBigInteger(@ForAll long bits, @ForAll long signed) {
    BigInteger exact = new BigInteger(Long.toUnsignedString(bits));
    int order = exact.compareTo(BigInteger.valueOf(signed));

    assertThat(UnsignedLongs.toBigInteger(bits)).isEqualTo(exact);
    assertThat(UnsignedLongs.toDouble(bits)).isEqualTo(exact.doubleValue());
    assertThat(UnsignedLongs.compareWithSigned(bits, signed)).isEqualTo(order);
    assertThat(UnsignedLongs.compareSignedWith(signed, bits)).isEqualTo(-order);
  }

  @Property(seed = "2")
  void aNumberThatADoubleHoldsComesBack(@ForAll long bits) {
    long held = bits << 11;

    assertThat(UnsignedLongs.fromDouble(UnsignedLongs.toDouble(held))).isEqualTo(held);
  }
}
