package io.menger.transport.internal.link;

import io.menger.api.codec.Codec;
import io.menger.api.codec.MalformedMessageException;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Cuts a stream into frames: a 32-bit length, then that many bytes, of which the first is a type.
 */
final class Frames extends ByteToMessageDecoder {
  static final byte HELLO = 1;
  static final byte MESSAGES = 2;
  static final byte PING = 3;

  /** A sender ends a frame once it holds this much. */
  static final int BATCH_BYTES = 64 << 10;

  static final int MAX_FIRST_BYTES = 4096;
  static final int MAX_BYTES = Codec.MAX_MESSAGE_BYTES + 2 * BATCH_BYTES;

  private int limit = MAX_FIRST_BYTES;
  private boolean broken;

  /** Starts a frame in an empty buffer. */
  static ByteBuf begin(ByteBuf buffer, byte type) {
    return buffer.writeInt(0).writeByte(type);
  }

  /** Fills in the length of a frame. */
  static ByteBuf end(ByteBuf frame) {
    return frame.setInt(0, frame.writerIndex() - Integer.BYTES);
  }

  @Override
  protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out)
      throws MalformedMessageException {
    if (broken) {
      in.skipBytes(in.readableBytes());
    }
    if (in.readableBytes() < Integer.BYTES) {
      return;
    }
    long length = in.getUnsignedInt(in.readerIndex());
    if (length == 0 || length > limit) {
      broken = true;
      String hint = limit == MAX_FIRST_BYTES ? " (is TLS on at one end only?)" : "";
      throw new MalformedMessageException(
          "a frame has " + length + " bytes, outside the limit of 1 to " + limit + hint);
    }
    if (in.readableBytes() - Integer.BYTES >= length) {
      byte[] frame = new byte[(int) length];
      in.skipBytes(Integer.BYTES).readBytes(frame);
      limit = MAX_BYTES;
      out.add(ByteBuffer.wrap(frame));
    }
  }
}
