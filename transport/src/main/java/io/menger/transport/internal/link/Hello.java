package io.menger.transport.internal.link;

import io.menger.api.NodeId;
import io.menger.api.codec.Decoder;
import io.menger.api.codec.Encoder;
import io.menger.api.codec.MalformedMessageException;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The frames that open a link: who speaks, to whom, and which protocol.
 *
 * <p>A node of version 1 refuses any other hello. So a caller offers more in a way that such a node
 * reads as plain version 1: it writes that number in two bytes.
 *
 * @param details what only a full hello says
 */
record Hello(Form form, NodeId from, NodeId to, String protocol, @Nullable Details details) {
  private static final int MAGIC = 0x4d4e4752; // "MNGR"
  private static final int VERSION = 2;
  private static final short ONE_IN_TWO_BYTES = (short) 0x8100;

  enum Form {
    VERSION_1,
    OFFER,
    FULL
  }

  /**
   * More about the speaker.
   *
   * @param revision its revision of the protocol
   * @param instance a number that it drew when it started
   * @param sawTwins whether it has met two nodes with the hearer's id
   */
  record Details(int revision, int k, long instance, boolean sawTwins) {}

  ByteBuf toFrame() {
    ByteBuf frame = Frames.begin(Unpooled.buffer(), Frames.HELLO).writeInt(MAGIC);
    Encoder fields = new Encoder();
    if (form == Form.OFFER) {
      frame.writeShort(ONE_IN_TWO_BYTES);
    } else {
      fields.writeNumber(form == Form.FULL ? VERSION : 1);
    }
    fields.writeId(from).writeId(to).writeId(NodeId.of(protocol));
    if (form == Form.FULL && details != null) {
      fields
          .writeNumber(details.revision())
          .writeNumber(details.k())
          .writeNumber(details.instance());
      fields.writeNumber(details.sawTwins() ? 1 : 0);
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
      int revision = in.readNumber("the revision", Integer.MAX_VALUE);
      int k = in.readNumber("k", Integer.MAX_VALUE);
      return new Hello(
          form,
          from,
          to,
          protocol,
          new Details(revision, k, in.readNumber(), in.readNumber() != 0));
    }
    in.expectEnd();
    return new Hello(form, from, to, protocol, null);
  }
}
