package org.mwt.engine.number;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SquareRootsTest {
  @Test
  void agreesWithTheJdkAroundSquaresOfEverySize() {
    Random random = new Random(1);
    for (int round = 0; round < 3000; round++) {
      int bits = round % 200;
      BigInteger root = round < 200 ? BigInteger.TWO.pow(bits) : new BigInteger(bits, random);
      BigInteger square = root.pow(2);
      for (BigInteger n :
          new BigInteger[] {
            square, square.subtract(BigInteger.ONE).abs(), square.add(root), square.shiftLeft(1)
          }) {
        assertEquals(n.sqrt(), SquareRoots.floor(n), n::toString);
      }
    }
  }
}
