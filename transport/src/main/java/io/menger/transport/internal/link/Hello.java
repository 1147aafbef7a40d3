package io.menger.transport.internal.link;

import io.menger.api.NodeId;
import io.menger.api.codec.Decoder;
import io.menger.api.codec.Encoder;
import io.menger.api.codec.MalformedMessageException;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.nio.ByteBuffer;

/** The first frame in each direction: who speaks, to whom, and which protocol. */
record Hello(NodeId from, NodeId to, String protocol) {
  private static final int MAGIC = 0x4d4e4752; // "MNGR"
  private static final int VERSION = 1;

  ByteBuf toFrame() {
    Encoder fields = new Encoder().writeNumber(VERSION);
    fields.writeId(from).writeId(to).writeId(NodeId.of(protocol));
    ByteBuf frame = Frames.begin(Unpooled.buffer(), Frames.HELLO).writeInt(MAGIC);
    return Frames.end(frame.writeBytes(fields.asBuffer()));
  }

  static Hello read(ByteBuffer frame) throws MalformedMessageException {
    if (frame.remaining() <= Integer.BYTES
        || frame.get() != Frames.HELLO
        || frame.getInt() != MAGIC) {
      throw new MalformedMessageException("its first frame is not Menger's hello");
    }
    Decoder in = new Decoder(frame);
    long version = in.readNumber();
    if (version != VERSION) {
      throw new MalformedMessageException(
          "it speaks wire format " + version + ", and this node speaks " + VERSION);
    }
    Hello hello = new Hello(in.readId(), in.readId(), in.readId().name());
    in.expectEnd();
    return hello;
  }
}
