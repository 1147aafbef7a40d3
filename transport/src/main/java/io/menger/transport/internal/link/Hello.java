package io.menger.transport.internal.link;

import io.menger.api.NodeId;
import io.menger.api.codec.Decoder;
import io.menger.api.codec.Encoder;
import io.menger.api.codec.MalformedMessageException;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.nio.ByteBuffer;

/**
 * The frames that open a link: who speaks, to whom, and which protocol.
 *
 * <p>A node of version 1 refuses any other hello. So a caller offers more in a way that such a node
 * reads as plain version 1: it writes that number in two bytes.
 *
 * @param revision the speaker's revision of the protocol, which only a full hello says
 */
record Hello(Form form, NodeId from, NodeId to, String protocol, int revision) {
  private static final int MAGIC = 0x4d4e4752; // "MNGR"
  private static final int VERSION = 2;
  private static final short ONE_IN_TWO_BYTES = (short) 0x8100;

  enum Form {
    VERSION_1,
    OFFER,
    FULL
  }

  ByteBuf toFrame() {
    ByteBuf frame = Frames.begin(Unpooled.buffer(), Frames.HELLO).writeInt(MAGIC);
    Encoder fields = new Encoder();
    if (form == Form.OFFER) {
      frame.writeShort(ONE_IN_TWO_BYTES);
    } else {
      fields.writeNumber(form == Form.FULL ? VERSION : 1);
    }
    fields.writeId(from).writeId(to).writeId(NodeId.of(protocol));
    if (form == Form.FULL) {
      fields.writeNumber(revision);
    }
    return Frames.end(frame.writeBytes(fields.asBuffer()));
  }

  static Hello read(ByteBuffer frame) throws MalformedMessageException {
    if (frame.remaining() <= Integer.BYTES
        || frame.get() != Frames.HELLO
        || frame.getInt() != MAGIC) {
      throw new MalformedMessageException("its first frame is not Menger's hello");
    }
    Decoder in = new Decoder(frame);
    int start = frame.position();
    long version = in.readNumber();
    if (version == 0) {
      throw new MalformedMessageException("it speaks wire format 0, which does not exist");
    }
    Form form =
        version > 1 ? Form.FULL : frame.position() - start > 1 ? Form.OFFER : Form.VERSION_1;
    NodeId from = in.readId();
    NodeId to = in.readId();
    String protocol = in.readId().name();
    if (form == Form.FULL) {
      // A later version adds its fields after these, and speaks this one to a node that does.
      return new Hello(form, from, to, protocol, in.readNumber("the revision", Integer.MAX_VALUE));
    }
    in.expectEnd();
    return new Hello(form, from, to, protocol, 1);
  }
}
