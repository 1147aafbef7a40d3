package com.example.app;

import io.menger.transport.PayloadCodec;
import java.nio.ByteBuffer;

/** What the sensors tell each other. */
record Reading(double celsius) {
  static final PayloadCodec<Reading> CODEC =
      new PayloadCodec<>() {
        @Override
        public byte[] encode(Reading reading) {
          return ByteBuffer.allocate(Double.BYTES).putDouble(reading.celsius()).array();
        }

        @Override
        public Reading decode(byte[] bytes) {
          return new Reading(ByteBuffer.wrap(bytes).getDouble());
        }
      };
}
